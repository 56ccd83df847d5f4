package separatrix.internal.shooting;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The numbers from which a sweep's segments can be integrated again to the last bit.
 *
 * @param launches three for each segment
 */
public record Trail(double parameter, int[] legs, List<Plane> planes, List<List<Launch>> launches)
    implements Serializable {
  public static Trail of(Guess guess) {
    List<List<Launch>> launches = new ArrayList<>();
    for (Segment segment : guess.known()) {
      launches.add(Objects.requireNonNull(segment).launches());
    }
    return new Trail(guess.knownParameter(), guess.legs(), guess.planes(), launches);
  }

  /** Returns a guess at z that knows these segments. */
  public Guess restore(Shooter shooter, Unknowns z) {
    int[] legOf = Joints.legOf(legs);
    List<@Nullable Segment> segments = new ArrayList<>();
    for (int j = 0; j < legOf.length; j++) {
      segments.add(shooter.restore(legOf[j], launches.get(j)));
    }
    return new Guess(z, legs, planes, segments, parameter);
  }
}
