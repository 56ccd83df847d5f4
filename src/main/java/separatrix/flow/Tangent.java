package separatrix.flow;

import java.io.Serializable;

/** The derivative of a vector field. It may be called from several threads at once. */
@FunctionalInterface
public interface Tangent extends Serializable {
  /** Writes Df(x) v into {@code dv}, every entry of which must be assigned. */
  void apply(double[] x, double[] v, double[] dv);

  /** The derivative by the state of a vector field with parameters. */
  @FunctionalInterface
  interface WithParameters extends Serializable {
    /** Writes Dₓf(x, p) v into {@code dv}. */
    void apply(double[] x, double[] p, double[] v, double[] dv);
  }
}
