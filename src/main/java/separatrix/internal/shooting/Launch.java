package separatrix.internal.shooting;

import java.io.Serializable;
import java.util.Arrays;

/**
 * What one integration of a segment begins with.
 *
 * @param tangent of length 0 if the state goes alone
 */
public record Launch(double[] start, double time, double[] tangent) implements Serializable {
  static final double[] ALONE = {};

  boolean sameAs(Launch other) {
    return time == other.time
        && Arrays.equals(start, other.start)
        && Arrays.equals(tangent, other.tangent);
  }
}
