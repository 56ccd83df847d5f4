package separatrix.internal.flow;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.GraggBulirschStoerIntegrator;
import separatrix.internal.linear.Vectors;

/** Whole runs of a stepper, and a second opinion on them. */
public final class Runs {
  private Runs() {}

  /** Returns the values at the end of a run, taken step by step. */
  public static double[] end(Stepper stepper, double time, double[] x, double[]... tangents) {
    fractions(stepper, time, x, tangents);
    return stepper.values().clone();
  }

  /** Makes a run, and returns the fractions of its duration at which its steps ended. */
  public static double[] fractions(Stepper stepper, double time, double[] x, double[]... tangents) {
    stepper.start(time, x, tangents);
    return rest(stepper, time);
  }

  static double[] rest(Stepper stepper, double time) {
    DoubleStream.Builder fractions = DoubleStream.builder();
    while (stepper.step()) {
      fractions.add(stepper.time() / time);
    }
    return fractions.build().toArray();
  }

  /** Integrates with the extrapolation method of commons-math3. */
  public static double[] byExtrapolation(Rates rates, double time, double... start) {
    double[] y = start.clone();
    new GraggBulirschStoerIntegrator(0, time, 1e-14, 1e-14)
        .integrate(
            new FirstOrderDifferentialEquations() {
              @Override
              public int getDimension() {
                return y.length;
              }

              @Override
              public void computeDerivatives(double t, double[] x, double[] dx) {
                rates.apply(x, dx);
              }
            },
            0,
            start,
            time,
            y);
    return y;
  }

  /** The classical method on the Lorenz equations, in place, as simulation codes work. */
  public static double[] rungeKutta(double[] x, double t, int steps) {
    double h = t / steps;
    double[][] k = new double[4][3];
    for (int step = 0; step < steps; step++) {
      lorenz(x, k[0]);
      lorenz(Vectors.plus(x, h / 2, k[0]), k[1]);
      lorenz(Vectors.plus(x, h / 2, k[1]), k[2]);
      lorenz(Vectors.plus(x, h, k[2]), k[3]);
      for (int i = 0; i < 3; i++) {
        x[i] += h / 6 * (k[0][i] + 2 * k[1][i] + 2 * k[2][i] + k[3][i]);
      }
    }
    return x;
  }

  /** The Lorenz equations; in six variables with a tangent, and in eight with arclength too. */
  public static void lorenz(double[] x, double[] dx) {
    dx[0] = 10 * (x[1] - x[0]);
    dx[1] = 28 * x[0] - x[1] - x[0] * x[2];
    dx[2] = x[0] * x[1] - 8 * x[2] / 3;
    if (x.length > 3) {
      int v = x.length / 2;
      dx[v] = 10 * (x[v + 1] - x[v]);
      dx[v + 1] = (28 - x[2]) * x[v] - x[v + 1] - x[0] * x[v + 2];
      dx[v + 2] = x[1] * x[v] + x[0] * x[v + 1] - 8 * x[v + 2] / 3;
    }
    if (x.length == 8) {
      dx[3] = Math.sqrt(dx[0] * dx[0] + dx[1] * dx[1] + dx[2] * dx[2]);
      dx[7] = (dx[0] * dx[4] + dx[1] * dx[5] + dx[2] * dx[6]) / dx[3];
    }
  }
}
