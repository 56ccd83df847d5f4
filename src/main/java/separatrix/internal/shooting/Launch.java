package separatrix.internal.shooting;

import java.io.Serializable;
import java.util.Arrays;

/**
 * What one integration of a segment begins with.
 *
 * @param tangent of length 0 if the state goes alone
 * @param first the time that it was flown for, before its tail was flown again to end at {@code
 *     time}
 */
public record Launch(double[] start, double time, double[] tangent, double first)
    implements Serializable {
  static final double[] ALONE = {};

  Launch(double[] start, double time, double[] tangent) {
    this(start, time, tangent, time);
  }

  /** Returns the launch of the whole flight, before any change to its tail. */
  Launch whole() {
    return new Launch(start, first, tangent);
  }

  boolean sameAs(Launch other) {
    return time == other.time
        && first == other.first
        && Arrays.equals(start, other.start)
        && Arrays.equals(tangent, other.tangent);
  }
}
