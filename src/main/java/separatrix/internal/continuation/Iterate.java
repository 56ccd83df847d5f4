package separatrix.internal.continuation;

/** A guess at a root, with its equations evaluated there. */
public interface Iterate<P extends Iterate<P>> {
  /** Returns the norm of the equations' values. */
  double residual();

  /**
   * Returns the next guess, at the given share of the length of Newton's full correction. A shorter
   * correction may bend, as a hookstep does.
   *
   * @throws separatrix.internal.flow.Breakdown if the equations cannot be evaluated there
   */
  P corrected(double share);
}
