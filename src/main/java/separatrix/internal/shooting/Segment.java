package separatrix.internal.shooting;

import java.util.List;

/**
 * A shooting interval, with the earlier flights that still serve it.
 *
 * @param paced the flight that chose the time steps
 * @param linear the last flight that carried the family's tangent
 * @param current the flight from the segment's present start
 * @param carried the linear flight's stretch, or what a {@link Secant} makes of it for the current
 */
record Segment(Flight paced, Flight linear, Flight current, Stretch carried) {
  Segment(Flight paced, Flight linear, Flight current) {
    this(paced, linear, current, linear.stretch());
  }

  Stretch stretch() {
    return linear.stretch();
  }

  List<Launch> launches() {
    return List.of(paced.launch(), linear.launch(), current.launch());
  }
}
