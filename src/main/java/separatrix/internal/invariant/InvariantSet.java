package separatrix.internal.invariant;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.flow.Pieces;

/** An equilibrium or a periodic orbit, as a manifold needs it. */
public interface InvariantSet {
  /**
   * An eigenvalue or multiplier, with the real and imaginary parts of its eigenvector at the base
   * point. A real eigenvector has length 1 and the sign that users see.
   */
  record Mode(Complex value, double[] real, double[] imaginary) {}

  /** Returns the flow, with the scales that suit this set. */
  Dynamics flow();

  double[] state();

  /** Returns one period from the base point. An equilibrium has one joint and no segment. */
  Pieces path();

  /**
   * Returns all unstable modes, the strongest first, with both members of a complex pair. Neutral
   * ones, such as the orbit's own direction, are not among them.
   */
  List<Mode> unstable();

  /** Returns the same set in the flow with time reversed. */
  InvariantSet reversed();
}
