package separatrix.internal.shooting;

import java.util.List;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.flow.Load;

/**
 * The boundary value problem: orbits start on a curve, and each leg meets its condition.
 *
 * @param tolerance Newton's
 * @param timeUnit the unit in which GMRES sees times: the period, where there is one
 */
public record Shooting(
    Dynamics flow,
    Curve left,
    List<Condition> conditions,
    List<Ending> endings,
    Metric metric,
    double tolerance,
    double timeUnit) {

  public static Shooting of(
      Dynamics flow, Curve left, List<Condition> conditions, double tolerance, double timeUnit) {
    return new Shooting(
        flow,
        left,
        conditions,
        conditions.stream().map(condition -> condition.on(flow)).toList(),
        Metric.ofScales(flow.description().scales()),
        tolerance,
        timeUnit);
  }

  /** Tells whether the family can turn back, and so have several orbits at one parameter. */
  public boolean canFold() {
    for (Condition condition : conditions) {
      if (condition.canFold()) {
        return true;
      }
    }
    return false;
  }

  /** Returns what a stepper carries on a leg. Its errors stay well under Newton's tolerance. */
  Load load(Ending ending, int tangents, int care) {
    return new Load(
        tangents, ending.integrand(), Math.max(1e-14, Math.pow(1e-2, 1 + care) * tolerance));
  }

  /**
   * Returns what a leg's mismatch is divided by in the residual, given its steepness in the metric.
   * A shallow condition must not pass too easily, and rounding must not fail a very steep one.
   */
  static double unit(double steepness) {
    return steepness < 1 ? Math.max(steepness, Double.MIN_NORMAL) : Math.max(1, steepness / 1e3);
  }
}
