package separatrix.internal.manifold;

import java.util.Arrays;
import separatrix.internal.continuation.Newton;
import separatrix.internal.flow.Pieces;
import separatrix.internal.shooting.Shooter;
import separatrix.internal.shooting.Shooting;
import separatrix.internal.shooting.Shot;
import separatrix.internal.shooting.Unknowns;
import separatrix.shooting.Solver;

/**
 * A family of orbits to cover. Distances are in the problem's metric.
 *
 * @param extent the size of the manifold, as far as its first orbits tell
 * @param intervals the number of segments, or 0 for as many as are needed
 * @param sense 1 if s is to grow, −1 if it is to fall
 */
record Job(
    Shooting problem,
    LeftCurve left,
    double gap,
    double extent,
    int intervals,
    Solver solver,
    int sense) {
  /** The number of gaps across the manifold that gives a smooth picture. */
  static final double SMOOTH = 80;

  private static final int MOST_CORRECTIONS = 8;

  Newton newton() {
    return new Newton(problem.tolerance(), MOST_CORRECTIONS, 0);
  }

  Shooter shooter() {
    return new Shooter(problem, Math.min(gap, extent / SMOOTH));
  }

  /** Returns how far s lies ahead of another, in turns. */
  double ahead(double s, double other) {
    return sense * (s - other) / Math.abs(left.turn());
  }

  /** Returns the Euclidean length that a unit of the metric can have. */
  static double unit(Shooting problem) {
    return Arrays.stream(problem.flow().description().scales()).max().orElseThrow();
  }

  Member member(Newton.Outcome<Shot> solved, double apart) {
    Unknowns z = solved.point().unknowns();
    return new Member(
        left.parameter(z.parameter()),
        new Pieces(problem.flow(), z.joints(), z.times()),
        solved.point().sweep().legs(),
        apart * unit(problem),
        solved.residuals(),
        solved.point().solves().toArray(new double[0][]));
  }
}
