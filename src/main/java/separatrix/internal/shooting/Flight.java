package separatrix.internal.shooting;

/**
 * One integration of a segment.
 *
 * @param velocity the vector field at the end
 * @param rate the leg's integrand at the end
 * @param pace the ends of the time steps, as fractions of the time; none if it had to leave the
 *     pace that it was given
 */
public record Flight(
    Launch launch,
    double[] end,
    double[] velocity,
    double integral,
    double rate,
    double[] pace,
    Stretch stretch,
    Tail tail) {
  static final double[] NO_PACE = {};

  double[] start() {
    return launch.start();
  }

  double time() {
    return launch.time();
  }
}
