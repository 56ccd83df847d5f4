package separatrix.internal.models.couette;

/**
 * The paper's scheme of order 2: Adams–Bashforth for advection and Crank–Nicolson for viscosity.
 * The first step, which has no past, is Heun's.
 */
final class AdamsBashforth implements Scheme {
  private final double[] decay;
  private final Explicit explicit;
  private final double[][] trial;
  private double length;

  AdamsBashforth(double[] decay, int blocks, Explicit explicit) {
    this.decay = decay;
    this.explicit = explicit;
    trial = new double[blocks][decay.length];
  }

  @Override
  public void step(double h, Origin from, double[][] out) {
    length = h;
    if (from.last() == 0) {
      advance(h, from, 0, from.now(), out);
      explicit.apply(out, trial);
      advance(h, from, 0.5, trial, out);
    } else {
      advance(h, from, -0.5 * h / from.last(), from.earlier(), out);
    }
  }

  /** Steps with the mean of N that gives this share to another value of it. */
  private void advance(double h, Origin from, double share, double[][] another, double[][] out) {
    for (int b = 0; b < out.length; b++) {
      double[] x = from.x()[b];
      double[] now = from.now()[b];
      double[] other = another[b];
      double[] end = out[b];
      for (int i = 0; i < end.length; i++) {
        double damping = 0.5 * h * decay[i];
        double mean = now[i] + share * (other[i] - now[i]);
        end[i] = ((1 - damping) * x[i] + h * mean) / (1 + damping);
      }
    }
  }

  /** The difference from the trapezoidal rule. */
  @Override
  public double error(Origin from, double[] end, int n) {
    double[] now = from.now()[0];
    double[] other = from.last() == 0 ? trial[0] : from.earlier()[0];
    double ratio = from.last() == 0 ? 1 : -length / from.last();
    double sum = 0;
    for (int i = 0; i < n; i++) {
      double change = length * (end[i] - now[i] - ratio * (other[i] - now[i]));
      change /= 2 + length * decay[i];
      sum += change * change;
    }
    return Math.sqrt(sum);
  }
}
