package separatrix.internal.shooting;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import separatrix.internal.flow.Breakdown;

/**
 * Unknowns that are yet to be integrated.
 *
 * @param legs the number of segments in each leg
 * @param known for each segment an earlier one nearby, if there is one
 * @param knownParameter the parameter at which the first of those started
 */
public record Guess(
    Unknowns unknowns,
    int[] legs,
    List<Plane> planes,
    List<@Nullable Segment> known,
    double knownParameter) {

  /** Returns a guess of which nothing was integrated before. */
  public static Guess fresh(Shooting problem, Unknowns z, int[] legs) {
    return new Guess(
        z,
        legs,
        Plane.through(problem, z),
        Arrays.asList(new Segment[z.times().length]),
        z.parameter());
  }

  /** Returns a guess at other unknowns nearby. */
  public Guess at(Unknowns z) {
    return new Guess(z, legs, planes, known, knownParameter);
  }

  /** Returns the time by which a unit step along a tangent hastens the known orbit. */
  public double lead(Metric metric, Unknowns tangent) {
    return Lead.of(metric, known, tangent);
  }

  /** Returns the parameter at which the first segment starts, given that it was wanted at x. */
  double parameterOf(Segment first, double[] x) {
    return Arrays.equals(first.current().start(), x) ? unknowns.parameter() : knownParameter;
  }

  /** Refuses a correction so wild that integrating it could take for ever. */
  static void requireTame(Unknowns before, Unknowns after) {
    if (!(after.time() < 3 * before.time() && Double.isFinite(after.parameter()))) {
      throw diverged();
    }
  }

  static Breakdown diverged() {
    return new Breakdown(
        Breakdown.Kind.STALLED,
        "the step shrank to nothing: Newton's method diverges here; try more shooting intervals, shorter orbits or other right conditions");
  }
}
