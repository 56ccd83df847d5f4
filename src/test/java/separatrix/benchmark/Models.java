package separatrix.benchmark;

import static separatrix.Dsl.*;

import separatrix.flow.Flow;
import separatrix.internal.models.WaleffeReference;

/** Equations and reference states that several cases share. */
final class Models {
  static final String LORENZ =
      """
      par s=10, r=28, b=8/3
      x' = s*(y - x)
      y' = r*x - y - x*z
      z' = x*y - b*z""";

  static final double WALEFFE_PERIOD = 10.2087075853;

  private Models() {}

  static Flow waleffe667() {
    return waleffe().with("Re", 667);
  }

  /** Returns the point of Waleffe's edge orbit at Re = 667 where x4 rises through 0. */
  static double[] waleffeEdge() {
    return WaleffeReference.edge();
  }
}
