package separatrix.internal.flow;

import java.util.Arrays;
import java.util.function.Function;
import separatrix.internal.linear.Vectors;

/**
 * Adds an integrand to a stepper that carries none. The integral is that of the polynomial through
 * the integrand's values at the last six step ends, so it has order 6 and costs one value a step.
 * Being a weighted sum of those values, it has exact derivatives along the tangents.
 */
public final class Quadrature implements Stepper {
  private static final int NODES = 6;

  /** The 3-point Gauss rule on (0, 1), which is exact for that polynomial. */
  private static final double[] POINTS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

  private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

  private final Dynamics flow;
  private final Stepper bare;
  private final Integrand integrand;
  private final int n;
  private final double[] x;
  private final double[] f;
  private final double[] v;
  private final double[] dv;
  private final double[] values;
  private final double[] velocity;

  /** The last step ends, newest first, and for each block the integrand or its derivative there. */
  private final double[] times = new double[NODES];

  private final double[][] samples;
  private final double[] integrals;
  private double integralBefore;
  private int steps;

  private Quadrature(Dynamics flow, Stepper bare, Integrand integrand, int tangents) {
    this.flow = flow;
    this.bare = bare;
    this.integrand = integrand;
    n = flow.dimension();
    x = new double[n];
    f = new double[n];
    v = new double[n];
    dv = new double[n];
    values = new double[(n + 1) * (1 + tangents)];
    velocity = new double[n + 1];
    samples = new double[1 + tangents][NODES];
    integrals = new double[1 + tangents];
  }

  /**
   * Returns a stepper for any load, from a maker of steppers for loads without an integrand.
   * Arclength takes that stepper's velocity, and one {@link Dynamics#tangent} a tangent and step.
   */
  public static Stepper around(Dynamics flow, Load load, Function<Load, Stepper> bare) {
    Stepper stepper = bare.apply(new Load(load.tangents(), null, load.tolerance()));
    Integrand integrand = load.integrand();
    return integrand == null ? stepper : new Quadrature(flow, stepper, integrand, load.tangents());
  }

  @Override
  public void start(double duration, double[] state, double[]... tangents) {
    bare.start(duration, state, tangents);
    steps = 0;
    integralBefore = 0;
    Arrays.fill(integrals, 0);
    sample();
  }

  @Override
  public void pace(double[] fractions) {
    bare.pace(fractions);
  }

  @Override
  public boolean droppedPace() {
    return bare.droppedPace();
  }

  @Override
  public boolean step() {
    if (!bare.step()) {
      return false;
    }
    steps++;
    sample();
    integralBefore = integrals[0];
    // The first steps had too few nodes, so they are integrated again, unless the new node lies so
    // near the last that it would amplify rounding.
    double ratio = steps > 1 && steps < NODES ? (times[0] - times[1]) / (times[1] - times[2]) : 0;
    double again = Math.min(1, 4 * ratio * ratio);
    for (int block = 0; block < integrals.length; block++) {
      integrals[block] += integral(samples[block], times[1], times[0]);
      if (again > 0) {
        integrals[block] += again * (integral(samples[block], 0, times[0]) - integrals[block]);
      }
    }
    return true;
  }

  private void sample() {
    System.arraycopy(times, 0, times, 1, NODES - 1);
    times[0] = bare.time();
    for (double[] row : samples) {
      System.arraycopy(row, 0, row, 1, NODES - 1);
    }
    double[] y = bare.values();
    System.arraycopy(y, 0, x, 0, n);
    if (integrand instanceof Integrand.Of of) {
      samples[0][0] = of.scalar().value(x);
    } else {
      System.arraycopy(bare.velocity(), 0, f, 0, n);
      samples[0][0] = Vectors.norm(f);
    }
    for (int block = 1; block < samples.length; block++) {
      System.arraycopy(y, block * n, v, 0, n);
      if (integrand instanceof Integrand.Of of) {
        samples[block][0] = of.scalar().derivative(x, v);
      } else {
        flow.tangent(x, v, dv);
        samples[block][0] = samples[0][0] > 0 ? Vectors.dot(f, dv) / samples[0][0] : 0;
      }
    }
  }

  private double integral(double[] sampled, double from, double to) {
    int known = Math.min(steps + 1, NODES);
    double sum = 0;
    for (int p = 0; p < POINTS.length; p++) {
      double t = from + POINTS[p] * (to - from);
      for (int j = 0; j < known; j++) {
        double term = WEIGHTS[p] * sampled[j];
        for (int k = 0; k < known; k++) {
          term *= k == j ? 1 : (t - times[k]) / (times[j] - times[k]);
        }
        sum += term;
      }
    }
    return sum * (to - from);
  }

  /** The integral over a step rests on the steps before it. */
  @Override
  public boolean hasMemory() {
    return true;
  }

  @Override
  public double time() {
    return bare.time();
  }

  @Override
  public double[] values() {
    double[] y = bare.values();
    for (int block = 0; block < integrals.length; block++) {
      System.arraycopy(y, block * n, values, block * (n + 1), n);
      values[block * (n + 1) + n] = integrals[block];
    }
    return values;
  }

  @Override
  public double[] velocity() {
    System.arraycopy(bare.velocity(), 0, velocity, 0, n);
    velocity[n] = samples[0][0];
    return velocity;
  }

  @Override
  public void interpolate(double t, double[] out) {
    if (out.length <= n) {
      bare.interpolate(t, out);
      return;
    }
    bare.interpolate(t, v);
    System.arraycopy(v, 0, out, 0, n);
    out[n] = integrals[0];
    if (t != times[0]) {
      // What the step corrected in earlier ones is spread over it, so the integral is continuous.
      double correction = integrals[0] - integralBefore - integral(samples[0], times[1], times[0]);
      double share = (t - times[1]) / (times[0] - times[1]);
      out[n] = integralBefore + integral(samples[0], times[1], t) + share * correction;
    }
  }
}
