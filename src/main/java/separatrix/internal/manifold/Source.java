package separatrix.internal.manifold;

import separatrix.internal.flow.Dynamics;

/** What a run starts from: a new chain, or a result that is to go on. */
sealed interface Source permits Subject, Computed {
  /** Returns the flow whose variables the right conditions name. */
  Dynamics flow();

  /** Returns the left end of the problem, given Newton's tolerance. */
  Basis basis(double tolerance);
}
