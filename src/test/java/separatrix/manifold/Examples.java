package separatrix.manifold;

import static separatrix.Dsl.*;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import separatrix.flow.Flow;
import separatrix.flow.VectorField;
import separatrix.internal.linear.Vectors;
import separatrix.invariant.Equilibrium;
import separatrix.invariant.PeriodicOrbit;

/** Flows whose manifolds are known in closed form, and measures of a covering. */
final class Examples {
  static final double LAMBDA = 0.2;

  /** The circle r = 1, whose unstable manifold is z = (r − 1)² / (2λ + 1). */
  static final Flow CIRCLE =
      ode(
          """
          par lambda=0.2
          r = sqrt(x^2 + y^2)
          x' = lambda*(r - 1)*x/r - y
          y' = lambda*(r - 1)*y/r + x
          z' = -z + (r - 1)^2""");

  static final PeriodicOrbit CYCLE = periodicOrbit(CIRCLE).near(1, 0, 0).period(6.3).find();

  /**
   * A source inside the circle r = 1, on which a saddle sends orbits either way round to a sink.
   */
  static final Equilibrium RING_SOURCE =
      equilibrium(ode("g = 1 - x^2 - y^2\nx' = g*x - (0.1 - y)*y\ny' = g*y + (0.1 - y)*x"))
          .near(0, 0)
          .find();

  static final double[] RING_SADDLE = {-Math.sqrt(0.99), 0.1};
  static final double[] RING_SINK = {Math.sqrt(0.99), 0.1};

  private Examples() {}

  static double offCircleManifold(double[] x) {
    double out = Math.hypot(x[0], x[1]) - 1;
    return x[2] - out * out / (2 * LAMBDA + 1);
  }

  /** A reflection, and so its own inverse, that mixes all variables. */
  static double[] mirror(double[] x) {
    double[] image = x.clone();
    double shift = shift(x);
    Arrays.setAll(image, i -> x[i] - shift);
    return image;
  }

  private static double shift(double[] x) {
    double sum = 0;
    for (double value : x) {
      sum += value;
    }
    return 2 * sum / x.length;
  }

  /** Adds decaying variables to a flow of three, and mixes them all. */
  static Flow mixed(Flow small, int n) {
    double[] decay = IntStream.range(0, n).mapToDouble(i -> 0.5 + (double) i / n).toArray();
    VectorField field =
        (x, dx) -> {
          double in = shift(x);
          for (int i = 0; i < n; i++) {
            dx[i] = decay[i] * (in - x[i]);
          }
          System.arraycopy(small.field(x[0] - in, x[1] - in, x[2] - in), 0, dx, 0, 3);
          double out = shift(dx);
          for (int i = 0; i < n; i++) {
            dx[i] -= out;
          }
        };
    return ode(n, field);
  }

  static double[] endGaps(Manifold manifold) {
    List<Orbit> orbits = manifold.orbits();
    return IntStream.range(1, orbits.size())
        .mapToDouble(i -> Vectors.distance(orbits.get(i).end(), orbits.get(i - 1).end()))
        .toArray();
  }

  static Orbit last(Manifold manifold) {
    return manifold.orbits().get(manifold.orbits().size() - 1);
  }

  static double[] column(Manifold manifold, String name) {
    return manifold.table().numberColumn(name).asDoubleArray();
  }

  static double most(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }
}
