package separatrix.internal.flow;

/** A vector field with its derivative. No method changes x or v. */
public interface Field {
  /** Writes f(x) into {@code dx}. */
  void velocity(double[] x, double[] dx);

  /** Writes Df(x) v into {@code dv}. */
  void tangent(double[] x, double[] v, double[] dv);

  /** Writes both, which some fields can do for the price of one. */
  default void velocityAndTangent(double[] x, double[] v, double[] dx, double[] dv) {
    velocity(x, dx);
    tangent(x, v, dv);
  }
}
