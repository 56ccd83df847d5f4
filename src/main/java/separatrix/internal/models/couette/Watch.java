package separatrix.internal.models.couette;

import java.util.Locale;
import separatrix.internal.flow.Breakdown;
import separatrix.internal.flow.Breakdown.Kind;

/** Ends a simulation whose time step is too large, or whose resolution is too low. */
final class Watch {
  /** The time between looks. */
  private static final double INTERVAL = 0.5;

  /** The most error in a unit of time. In the paper's turbulence the default step makes 1e-4. */
  private static final double MOST_ERROR = 0.02;

  /** The most of the dissipation in the last modes. In the paper's turbulence they take 0.02. */
  private static final double MOST_SHARE = 0.1;

  /** The time over which that share is averaged, so that a rough start may smooth out. */
  private static final double MEMORY = 10;

  private final CouetteFlow flow;
  private double looked;
  private double atCutOff;
  private double inAll;

  Watch(CouetteFlow flow) {
    this.flow = flow;
  }

  void start() {
    looked = 0;
    atCutOff = 0;
    inAll = 1;
  }

  boolean due(double time) {
    return time - looked >= INTERVAL;
  }

  void check(double time, double[] x, double errorRate) {
    double last = flow.measures().cutOff(x);
    double all = flow.measures().dissipation().value(x);
    if (!(errorRate <= MOST_ERROR)) {
      // Energy that piles up in the last modes spoils the step too, and a smaller one is no cure.
      boolean piledUp = flow.timeStep() <= flow.naturalStep() && atCutOff > MOST_SHARE / 2 * inAll;
      throw piledUp ? tooCoarse(time, last / all) : tooLong(time);
    }
    double weight = Math.min(1, (time - looked) / MEMORY);
    looked = time;
    atCutOff += weight * (last - atCutOff);
    inAll += weight * (all - inAll);
    if (time >= MEMORY / 2 && atCutOff > MOST_SHARE * inAll && last > MOST_SHARE * all) {
      throw tooCoarse(time, last / all);
    }
  }

  private Breakdown tooLong(double time) {
    return new Breakdown(
        Kind.STALLED,
        String.format(
            Locale.ROOT,
            "the time step %.3g is too large for this flow, %.4g time units after a start; try timeStep(%.3g)",
            flow.timeStep(),
            time,
            Math.min(flow.timeStep() / 2, flow.naturalStep())));
  }

  private Breakdown tooCoarse(double time, double share) {
    return new Breakdown(
        Kind.STALLED,
        String.format(
            Locale.ROOT,
            "the resolution (%s) is too low for Re = %.0f: %.4g time units after a start, the last modes take %.0f%% of the dissipation; raise it with grid(…) or modes(…), or lower Re",
            flow.basis().modes(),
            flow.reynolds(),
            time,
            100 * share));
  }
}
