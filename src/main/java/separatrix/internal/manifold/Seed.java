package separatrix.internal.manifold;

import java.util.List;
import org.jspecify.annotations.Nullable;
import separatrix.internal.continuation.Newton;
import separatrix.internal.flow.Breakdown;
import separatrix.internal.shooting.Guess;
import separatrix.internal.shooting.Joints;
import separatrix.internal.shooting.Node;
import separatrix.internal.shooting.Row;
import separatrix.internal.shooting.Shooter;
import separatrix.internal.shooting.Shot;
import separatrix.internal.shooting.Sweep;
import separatrix.internal.shooting.Trail;
import separatrix.internal.shooting.Unknowns;

/** The first orbit of a covering, converged, with its joints in place. */
record Seed(Member orbit, Cursor cursor) {
  private static final double FIRST_STEP = 0.5;
  private static final int MOST_PLACINGS = 6;

  /** Converges a guess, and heads the way in which s changes with the given sign. */
  static Seed of(Job job, Unknowns z, int[] legs, int sense) {
    Shooter shooter = job.shooter();
    Newton.Outcome<Shot> solved = settle(job, shooter, Guess.fresh(job.problem(), z, legs));
    for (int i = 0; i < MOST_PLACINGS && solved != null; i++) {
      Guess better = Joints.replaced(job.problem(), solved.point().sweep(), job.intervals());
      if (better == null) {
        break;
      }
      solved = settle(job, shooter, better);
    }
    if (solved == null) {
      throw new Breakdown(
          Breakdown.Kind.STALLED,
          "Newton's method did not converge on the first orbit; try more shooting intervals, a shorter orbit or a looser tolerance");
    }
    Sweep sweep = solved.point().sweep();
    int heading = Math.copySign(1, sweep.tangent().parameter()) * sense > 0 ? 1 : -1;
    Node node = new Node(sweep.improved(), sweep.tangent().times(heading));
    Unknowns orbit = sweep.unknowns();
    return new Seed(
        job.member(solved, 0),
        new Cursor(
            orbit,
            List.of(node),
            Trail.of(sweep.near(orbit)),
            new Cursor.Stride(FIRST_STEP, heading, sweep.spread(), 0),
            node,
            new Cursor.Tally(0, orbit.parameter(), 0)));
  }

  /** Keeps the parameter unless the orbit is too sensitive for any digit of it to fix the end. */
  private static Newton.@Nullable Outcome<Shot> settle(Job job, Shooter shooter, Guess guess) {
    Unknowns z = guess.unknowns();
    for (Row row : List.of(new Row.Parameter(z.parameter()), new Row.Nearest())) {
      Newton.Outcome<Shot> solved = job.newton().<Shot>solve(new Sweep(shooter, guess, row));
      double moved = job.problem().metric().distance(solved.point().unknowns().end(), z.end());
      if (solved.converged() && (moved < 0.1 * job.gap() || row instanceof Row.Nearest)) {
        return solved;
      }
    }
    return null;
  }

  double s() {
    return cursor.orbit().parameter();
  }
}
