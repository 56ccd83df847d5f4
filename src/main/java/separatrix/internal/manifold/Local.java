package separatrix.internal.manifold;

import java.io.Serializable;
import separatrix.internal.linear.Vectors;
import separatrix.manifold.Left;

/** A left condition that describes the manifold near its equilibrium or periodic orbit. */
public sealed interface Local extends Left, Serializable {
  /** Returns the curve. */
  LeftCurve on(Directions directions);

  /** The local expansion to some order. */
  record Order(int order, double epsilon) implements Local {
    private static final int HIGHEST = 30;

    public Order {
      if (order < 1 || order > HIGHEST) {
        throw new IllegalArgumentException(
            "order(" + order + ", …): give an order from 1 to " + HIGHEST);
      }
      if (epsilon == 0 || !Double.isFinite(epsilon)) {
        throw new IllegalArgumentException(
            "ε = "
                + epsilon
                + " starts no orbit off the invariant set; give a small nonzero ε, such as 1e-3");
      }
    }

    @Override
    public LeftCurve on(Directions directions) {
      return Expansions.of(directions, order, epsilon);
    }

    @Override
    public String toString() {
      return "order(" + order + ", " + epsilon + ")";
    }
  }

  /** An ellipse in an equilibrium's tangent plane. */
  record Ellipse(double a, double b) implements Local {
    public Ellipse {
      if (a == 0 || b == 0 || !Double.isFinite(a + b)) {
        throw new IllegalArgumentException(
            "ellipse(" + a + ", " + b + "): give two finite, nonzero half-axes");
      }
    }

    @Override
    public Loop on(Directions directions) {
      if (!directions.ofEquilibrium()) {
        throw new IllegalArgumentException(
            "an ellipse goes round an equilibrium; for a periodic orbit use left(eps)");
      }
      double[][] axes = directions.axes();
      return new Loop(
          directions.set().state(),
          new double[][] {Vectors.times(a, axes[0])},
          new double[][] {Vectors.times(b, axes[1])});
    }

    @Override
    public String toString() {
      return "ellipse(" + a + ", " + b + ")";
    }
  }
}
