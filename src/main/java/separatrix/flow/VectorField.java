package separatrix.flow;

import java.io.Serializable;

/** The right-hand side of x′ = f(x). It may be called from several threads at once. */
@FunctionalInterface
public interface VectorField extends Serializable {
  /** Writes f(x) into {@code dx}. */
  void apply(double[] x, double[] dx);
}
