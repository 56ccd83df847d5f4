package separatrix.internal.shooting;

/**
 * Follows a tangent's width, the length of its part normal to the flow, along an orbit. Where the
 * orbit has all but stopped, the flow's direction is noise, and the width changes as the length
 * does.
 */
final class Width {
  /** The share of its highest speed so far under which an orbit has all but stopped. */
  private static final double STILL = 1e-5;

  private double fastest;
  private double share = 1;

  /** Returns the squared width at the next time. */
  double squared(Metric.Gram gram) {
    double qq = gram.qq() + Double.MIN_NORMAL;
    fastest = gram.ff() > fastest ? gram.ff() : fastest;
    if (gram.ff() < STILL * STILL * fastest) {
      return share * qq + Double.MIN_NORMAL;
    }
    // The difference is all rounding when the tangent lies along the flow.
    double square = Math.max(qq - gram.qf() * gram.qf() / gram.ff(), 1e-14 * qq);
    share = square / qq;
    return square;
  }
}
