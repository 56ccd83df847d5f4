package separatrix.internal.invariant;

import static org.assertj.core.api.Assertions.assertThat;
import static separatrix.Dsl.ode;
import static separatrix.Dsl.periodicOrbit;
import static separatrix.Dsl.timeStepper;
import static separatrix.Dsl.waleffe;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import separatrix.flow.Flow;
import separatrix.flow.SteppedFlow;
import separatrix.flow.VectorField;
import separatrix.internal.linear.Vectors;
import separatrix.invariant.PeriodicOrbit;

/** Flows with known answers, and an integrator that is not ours. */
final class Systems {
  static final double[] LORENZ_POINT = {-13.7636106821342, -19.5787519424518, 27};
  static final double LORENZ_PERIOD = 1.5586522107162;
  static final double LORENZ_MULTIPLIER = 4.7129472734;

  static final VectorField LORENZ =
      (x, dx) -> {
        dx[0] = 10 * (x[1] - x[0]);
        dx[1] = 28 * x[0] - x[1] - x[0] * x[2];
        dx[2] = x[0] * x[1] - 8.0 / 3 * x[2];
      };

  /** Found once, on first use. */
  static final class Edge {
    static final PeriodicOrbit WALEFFE = periodicOrbit(waleffe()).onEdge().find();

    private Edge() {}
  }

  private Systems() {}

  /** The unit circle, with that multiplier and e^(−2π). Its manifold is z = (r − 1)²/(2λ + 1). */
  static Flow circle(double multiplier) {
    return ode("""
            par l=1
            r = sqrt(x^2 + y^2)
            x' = l*(r - 1)*x/r - y
            y' = l*(r - 1)*y/r + x
            z' = -z + (r - 1)^2""")
        .with("l", Math.log(multiplier) / (2 * Math.PI));
  }

  /** Adds variables that decay at rates from 1 to 2, and mixes all by a reflection. */
  static void embed(int small, VectorField field, double[] x, double[] dx) {
    double[] y = reflect(x);
    double[] dy = new double[y.length];
    field.apply(y, dy);
    for (int i = small; i < y.length; i++) {
      dy[i] = -(1 + (double) i / y.length) * y[i];
    }
    System.arraycopy(reflect(dy), 0, dx, 0, dx.length);
  }

  static double[] reflect(double[] x) {
    double shift = 0;
    for (double entry : x) {
      shift += entry;
    }
    return Vectors.plus(x, -2 * shift / x.length, Vectors.filled(x.length, 1));
  }

  static double[] integrate(int n, VectorField field, double[] x, double t) {
    double[] end = x.clone();
    new DormandPrince853Integrator(0, 10, 1e-13, 1e-13)
        .integrate(
            new FirstOrderDifferentialEquations() {
              @Override
              public int getDimension() {
                return n;
              }

              @Override
              public void computeDerivatives(double time, double[] y, double[] dy) {
                field.apply(y, dy);
              }
            },
            0,
            x,
            t,
            end);
    return end;
  }

  static double[] integrate(Flow flow, double[] x, double t) {
    return integrate(
        x.length, (y, dy) -> System.arraycopy(flow.field(y), 0, dy, 0, y.length), x, t);
  }

  static SteppedFlow box(int n, VectorField field) {
    return timeStepper(n, (x, t) -> t < 1e-9 ? x : integrate(n, field, x, t));
  }

  /** Compares the first values with real and imaginary parts that are given in turn. */
  static void assertLeading(List<Complex> values, double tolerance, double... parts) {
    for (int i = 0; i < parts.length / 2; i++) {
      assertThat(values.get(i).subtract(new Complex(parts[2 * i], parts[2 * i + 1])).abs())
          .as("value %s of %s", i, values)
          .isLessThan(tolerance);
    }
  }
}
