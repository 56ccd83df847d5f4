package separatrix.internal.models.couette;

/**
 * Krogstad's exponential Runge–Kutta scheme of order 4. It is exact for viscosity, and is the
 * classical scheme where λ = 0.
 */
final class Exponential implements Scheme {
  private final double[] decay;
  private final Explicit explicit;
  private final Weights full;
  private final Weights other;
  private final double[][] second;
  private final double[][] third;
  private final double[][] fourth;
  private final double usual;
  private Weights used;

  Exponential(double[] decay, double usual, int blocks, Explicit explicit) {
    this.decay = decay;
    this.usual = usual;
    this.explicit = explicit;
    full = new Weights(decay.length);
    other = new Weights(decay.length);
    second = new double[blocks][decay.length];
    third = new double[blocks][decay.length];
    fourth = new double[blocks][decay.length];
    used = full;
  }

  @Override
  public void step(double h, Origin from, double[][] out) {
    Weights w = h == usual ? full : other;
    w.prepare(h, decay);
    used = w;
    double[][] x = from.x();
    double[][] first = from.now();
    for (int b = 0; b < out.length; b++) {
      set(out[b], w.half, x[b], w.a21, first[b]);
    }
    explicit.apply(out, second);
    for (int b = 0; b < out.length; b++) {
      addChange(out[b], w.a32, second[b], first[b]);
    }
    explicit.apply(out, third);
    for (int b = 0; b < out.length; b++) {
      set(out[b], w.whole, x[b], w.a41, first[b]);
      addChange(out[b], w.a43, third[b], first[b]);
    }
    explicit.apply(out, fourth);
    for (int b = 0; b < out.length; b++) {
      set(out[b], w.whole, x[b], w.a41, first[b]);
      addChange(out[b], w.b23, second[b], first[b]);
      addChange(out[b], w.b23, third[b], first[b]);
      addChange(out[b], w.b4, fourth[b], first[b]);
    }
  }

  /** The difference from the scheme of order 3 that has N at the end for its fourth stage. */
  @Override
  public double error(Origin from, double[] end, int n) {
    double[] weight = used.b4;
    double[] stage = fourth[0];
    double sum = 0;
    for (int i = 0; i < n; i++) {
      double change = weight[i] * (end[i] - stage[i]);
      sum += change * change;
    }
    return Math.sqrt(sum);
  }

  private static void set(double[] out, double[] a, double[] x, double[] b, double[] y) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] * x[i] + b[i] * y[i];
    }
  }

  private static void addChange(double[] out, double[] a, double[] x, double[] y) {
    for (int i = 0; i < out.length; i++) {
      out[i] += a[i] * (x[i] - y[i]);
    }
  }

  /** The tableau for one length of step, with each later stage taken relative to the first. */
  private static final class Weights {
    private final double[] half;
    private final double[] whole;
    private final double[] a21;
    private final double[] a32;
    private final double[] a41;
    private final double[] a43;
    private final double[] b23;
    private final double[] b4;
    private double length = Double.NaN;

    Weights(int n) {
      half = new double[n];
      whole = new double[n];
      a21 = new double[n];
      a32 = new double[n];
      a41 = new double[n];
      a43 = new double[n];
      b23 = new double[n];
      b4 = new double[n];
    }

    void prepare(double h, double[] decay) {
      if (h == length) {
        return;
      }
      length = h;
      for (int i = 0; i < decay.length; i++) {
        double z = -0.5 * h * decay[i];
        double p3 = phi3(z);
        double p2 = z < -1 ? (Math.expm1(z) - z) / (z * z) : 0.5 + z * p3;
        double p1 = 1 + z * p2;
        double e = 1 + z * p1;
        half[i] = e;
        a21[i] = 0.5 * h * p1;
        a32[i] = h * p2;
        // The doubling formulas give the φ functions of the whole step.
        double q2 = (e * p2 + p1 + p2) / 4;
        double q3 = (e * p3 + p1 / 2 + p2 + p3) / 8;
        whole[i] = e * e;
        a41[i] = h * (e + 1) * p1 / 2;
        a43[i] = 2 * h * q2;
        b23[i] = h * (2 * q2 - 4 * q3);
        b4[i] = h * (4 * q3 - q2);
      }
    }

    /** Returns (eᶻ − 1 − z − z²/2) / z³, by its series where the terms would cancel. */
    private static double phi3(double z) {
      if (z < -1) {
        return (Math.expm1(z) - z - z * z / 2) / (z * z * z);
      }
      double sum = 1;
      for (int k = 19; k > 3; k--) {
        sum = 1 + sum * (z / k);
      }
      return sum / 6;
    }
  }
}
