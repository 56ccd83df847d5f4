package separatrix.flow;

import java.io.Serializable;

/** A linear map that keeps lengths, such as {@code x -> new double[] {-x[0], -x[1], x[2]}}. */
@FunctionalInterface
public interface Symmetry extends Serializable {
  /** Returns the image of the state {@code x}. */
  double[] apply(double[] x);
}
