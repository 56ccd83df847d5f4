package separatrix.flow;

import java.io.Serializable;

/** A number computed from a state, such as {@code x -> x[0] * x[1]}. */
@FunctionalInterface
public interface Observable extends Serializable {
  /** Returns the value at the state {@code x}. */
  double at(double[] x);
}
