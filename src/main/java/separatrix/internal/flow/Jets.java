package separatrix.internal.flow;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import separatrix.internal.linear.Vectors;

/**
 * Carries a curve's Taylor coefficients through equations in text, by exact derivatives. A jet's
 * row k is the coefficient of order k.
 */
public final class Jets {
  /** A piece that needs more explicit steps than this is too stiff for the method. */
  private static final int MOST_STEPS = 20_000;

  /** The code for jets grows as the square of their order, and must fit in the heap. */
  private static final int MOST_OPERATIONS = 8_000_000;

  private final TextFlow flow;
  private final int order;
  private final Rates rates;

  /** Prepares, for one thread, for jets up to this order, if the flow is text that allows them. */
  public static Optional<Jets> of(Dynamics flow, int order) {
    return flow instanceof TextFlow text && (long) text.size() * order * order <= MOST_OPERATIONS
        ? Optional.of(new Jets(text, order))
        : Optional.empty();
  }

  Jets(TextFlow flow, int order) {
    this.flow = flow;
    this.order = order;
    rates = flow.series(order);
  }

  /** Returns the jet of f along the curve. */
  public double[][] field(double[][] jet) {
    double[] y = packed(jet);
    double[] dy = new double[y.length];
    rates.apply(y, dy);
    return unpacked(dy, jet.length);
  }

  /**
   * Returns the ends of steps that suit every jet at a start, unless the flow is stiff. Error
   * control on the jet itself would stall on a coefficient that is 0 but for rounding.
   */
  public Optional<double[]> steps(double[] start, double duration) {
    double[] scales = flow.description().scales();
    Stepper stepper =
        new ExplicitStepper(
            flow.series(1), null, scales, new Load(1, null, Load.PLAIN.tolerance()));
    SplittableRandom random = new SplittableRandom(1);
    double[] v = new double[start.length];
    Arrays.setAll(v, i -> scales[i] * random.nextGaussian());
    stepper.start(duration, start, v);
    // The coefficient of order k changes k times as fast as the tangent.
    int parts = 1 + order / 3;
    double[] ends = new double[64 * parts];
    int count = 0;
    for (double from = 0; stepper.step(); from = stepper.time()) {
      if (count == MOST_STEPS * parts) {
        return Optional.empty();
      }
      ends = count < ends.length ? ends : Arrays.copyOf(ends, 2 * count);
      for (int left = parts - 1; left >= 0; left--) {
        ends[count++] = stepper.time() - (stepper.time() - from) * left / parts;
      }
    }
    return Optional.of(Arrays.copyOf(ends, count));
  }

  /** Returns the jet of the curve's image after these steps. */
  public double[][] advance(double[][] jet, double[] steps) {
    double[] y = packed(jet);
    double[] dy = new double[y.length];
    double[][] out = new double[4][y.length];
    Stages stages = new Stages(rates, y.length);
    rates.apply(y, dy);
    for (int s = 0; s < steps.length; s++) {
      Breakdown.ifInterrupted();
      stages.attempt(steps[s] - (s == 0 ? 0 : steps[s - 1]), y, dy, out);
      System.arraycopy(out[0], 0, y, 0, y.length);
      System.arraycopy(out[1], 0, dy, 0, y.length);
    }
    return unpacked(y, jet.length);
  }

  private double[] packed(double[][] jet) {
    int n = flow.dimension();
    double[] y = new double[n * (order + 1)];
    for (int k = 0; k < jet.length; k++) {
      System.arraycopy(jet[k], 0, y, k * n, n);
    }
    return y;
  }

  private double[][] unpacked(double[] y, int rows) {
    double[][] jet = new double[rows][];
    Arrays.setAll(jet, k -> Vectors.slice(y, k * flow.dimension(), flow.dimension()));
    return jet;
  }
}
