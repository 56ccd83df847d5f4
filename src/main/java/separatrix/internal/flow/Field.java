package separatrix.internal.flow;

/** A vector field with its derivative. Neither method changes an array but the last. */
public interface Field {
  /** Writes f(x) into {@code dx}. */
  void velocity(double[] x, double[] dx);

  /** Writes Df(x) v into {@code dv}. */
  void tangent(double[] x, double[] v, double[] dv);
}
