package separatrix.internal.flow;

/** Estimates the spectral radius of a flow's Jacobian by the power method, for one thread. */
final class Stiffness {
  private final Field field;
  private final double[] scales;
  private final int stride;
  private final double[] x;
  private double[] v;
  private double[] image;

  Stiffness(Dynamics flow, Load load) {
    field = flow.evaluator();
    scales = flow.description().scales();
    stride = load.stride(scales.length);
    x = new double[scales.length];
    v = new double[x.length];
    image = new double[x.length];
  }

  /** Returns the Jacobian's gain on a mix of the blocks of {@code guess}: one product's work. */
  double along(double[] values, double[] guess) {
    System.arraycopy(values, 0, x, 0, x.length);
    System.arraycopy(guess, 0, v, 0, x.length);
    normalise(v);
    for (int from = stride; from < guess.length; from += stride) {
      System.arraycopy(guess, from, image, 0, x.length);
      normalise(image);
      for (int i = 0; i < x.length; i++) {
        // Unequal shares, since the blocks may hold one mode with opposite signs.
        v[i] += image[i] * stride / (2.0 * from + stride);
      }
    }
    normalise(v);
    return gain();
  }

  /** Returns the radius, whether or not the guess holds the fastest mode. */
  double afresh(double[] values, double[] guess) {
    along(values, guess);
    for (int i = 0; i < x.length; i++) {
      v[i] += (scales[i] + Math.abs(x[i])) * Math.sin(1.0 + (double) i * i) / Math.sqrt(x.length);
    }
    normalise(v);
    again(values);
    again(values);
    return again(values);
  }

  /** Returns the radius at a state near the last, from two products, as a complex pair needs. */
  double again(double[] values) {
    System.arraycopy(values, 0, x, 0, x.length);
    normalise(v);
    double radius = Math.sqrt(gain() * gain());
    return Double.isFinite(radius) ? radius : 0;
  }

  private double gain() {
    field.tangent(x, v, image);
    double gain = normalise(image);
    if (gain > 0 && Double.isFinite(gain)) {
      double[] spare = v;
      v = image;
      image = spare;
    }
    return gain;
  }

  private double normalise(double[] u) {
    double length = Differences.size(x, u, scales);
    double factor = length > Double.MIN_NORMAL ? 1 / length : 0;
    for (int i = 0; i < u.length; i++) {
      u[i] *= factor;
    }
    return length;
  }
}
