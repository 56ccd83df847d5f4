package separatrix.internal.shooting;

import java.io.Serializable;
import java.util.Arrays;

/**
 * What one integration of a segment begins with.
 *
 * @param tangent of length 0 if the state goes alone
 * @param care from 0: each level makes the integrator's tolerance 100 times tighter
 * @param first the time that it was flown for, before its tail was flown again to end at {@code
 *     time}
 */
public record Launch(double[] start, double time, double[] tangent, int care, double first)
    implements Serializable {
  static final double[] ALONE = {};

  /** The number of levels of care. */
  static final int CARES = 3;

  Launch(double[] start, double time, double[] tangent, int care) {
    this(start, time, tangent, care, time);
  }

  /** Returns the launch of the whole flight, before any change to its tail. */
  Launch whole() {
    return new Launch(start, first, tangent, care);
  }

  boolean sameAs(Launch other) {
    return time == other.time
        && first == other.first
        && care == other.care
        && Arrays.equals(start, other.start)
        && Arrays.equals(tangent, other.tangent);
  }
}
