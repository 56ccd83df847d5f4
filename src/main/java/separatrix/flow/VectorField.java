package separatrix.flow;

import java.io.Serializable;

/** The right-hand side of x′ = f(x). It may be called from several threads at once. */
@FunctionalInterface
public interface VectorField extends Serializable {
  /** Writes f(x) into {@code dx}, every entry of which must be assigned. */
  void apply(double[] x, double[] dx);

  /** The right-hand side of x′ = f(x, p). */
  @FunctionalInterface
  interface WithParameters extends Serializable {
    /** Writes f(x, p) into {@code dx}. The parameters come in the order of their declaration. */
    void apply(double[] x, double[] p, double[] dx);
  }
}
