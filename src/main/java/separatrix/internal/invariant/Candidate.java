package separatrix.internal.invariant;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import separatrix.internal.flow.Dynamics;

/**
 * A guess at an equilibrium or a periodic orbit, as unknowns with equations. Both are measured in
 * units that stay fixed while it moves, and in which its state has a length of about 1.
 */
sealed interface Candidate permits Rest, Circuit {
  /**
   * The equations' values, and their derivative by the unknowns on demand. A small flow may have
   * more equations than unknowns.
   */
  record Equations(double[] values, Supplier<UnaryOperator<double[]>> derivative) {}

  Dynamics flow();

  /** Returns the same guess in a flow with other parameters. */
  Candidate in(Dynamics flow);

  /** Returns the number of unknowns. */
  int size();

  Candidate moved(double[] change);

  /** Returns the change that moves another guess, with the same units, to this one. */
  double[] from(Candidate other);

  Equations equations();

  /** Returns the length of a change over which the equations are far from linear. */
  double radius();

  /** Returns the singular value below which a direction is taken to be neutral. */
  double neutral();

  /** Returns the residual that counts as converged. */
  double tolerance();

  /** Returns this solution with units and joints that suit it afresh. */
  Candidate renewed();

  /** Returns a change of the renewed guess that points the way that one of {@code old} did. */
  double[] like(Candidate old, double[] change);

  /** Computes the spectrum, and returns the solution as users get it. */
  Found found(double residual);
}
