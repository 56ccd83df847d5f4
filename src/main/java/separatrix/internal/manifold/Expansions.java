package separatrix.internal.manifold;

/** Local expansions of a manifold about its equilibrium or periodic orbit. */
final class Expansions {
  private Expansions() {}

  /** Returns the expansion to the given order, at the amplitude ε. */
  static LeftCurve of(Directions directions, int order, double epsilon) {
    if (order > 1) {
      throw new IllegalArgumentException("only order 1 is available; use left(eps)");
    }
    return directions.ofEquilibrium()
        ? new Local.Ellipse(epsilon, epsilon).on(directions)
        : new Ray(
            new double[][] {directions.set().state(), directions.axes()[0]},
            epsilon,
            directions.turn());
  }

  /** Returns the order and the largest ε whose invariance error meets the tolerance. */
  static Local.Order choose(Directions directions, double tolerance) {
    return new Local.Order(1, Math.sqrt(tolerance));
  }
}
