package separatrix.internal.shooting;

/** The last row of Newton's matrix, which picks one solution from the family. */
public sealed interface Row {
  /**
   * Corrections keep to the plane through the anchor that is normal to the direction.
   *
   * @param loose whether an orbit a tenth of a step off that plane will do, and a tangent from a
   *     secant, if they are cheaper
   */
  record PseudoArclength(Unknowns direction, Unknowns anchor, boolean loose) implements Row {}

  /** The left parameter keeps this value. */
  record Parameter(double value) implements Row {}

  /** The correction is the shortest one. */
  record Nearest() implements Row {}
}
