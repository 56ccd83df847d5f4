package separatrix.internal.shooting;

import java.util.List;

/**
 * A shooting interval, with the earlier flights that still serve it.
 *
 * @param paced the flight that chose the time steps
 * @param linear the last flight that carried the family's tangent
 * @param current the flight from the segment's present start
 */
record Segment(Flight paced, Flight linear, Flight current) {
  Stretch stretch() {
    return linear.stretch();
  }

  List<Launch> launches() {
    return List.of(paced.launch(), linear.launch(), current.launch());
  }
}
