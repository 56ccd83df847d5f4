package separatrix.internal.shooting;

import java.util.OptionalDouble;
import separatrix.internal.flow.Differences;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.flow.Events;
import separatrix.internal.flow.Pieces;
import separatrix.shooting.Functional;

/** Ends a leg when a user's function of all of it has a given value. */
public record LegFunction(Functional functional, double level) implements Condition, Ending {
  /** Each look costs a whole leg, so the looks are spaced by this factor in time. */
  private static final double SPACING = 1.02;

  public LegFunction {
    Condition.checked("functional", level, false);
  }

  @Override
  public Ending on(Dynamics flow) {
    return this;
  }

  @Override
  public boolean readsJoints() {
    return true;
  }

  @Override
  public double mismatch(Pieces leg, double integral) {
    return functional.of(new Replay(leg)) - level;
  }

  @Override
  public double slope(Pieces leg, Unknowns change, double integralChange) {
    double[] scales = leg.flow().description().scales();
    double h = Differences.step(leg.durations(), change.times(), leg.durations());
    for (int j = 0; j < leg.joints().length; j++) {
      h = Math.min(h, Differences.step(leg.joints()[j], change.joints()[j], scales));
    }
    return h < 1e100 ? (moved(leg, h, change) - moved(leg, -h, change)) / (2 * h) : 0;
  }

  private double moved(Pieces leg, double h, Unknowns change) {
    Unknowns z = new Unknowns(0, leg.joints(), leg.durations()).plus(h, change);
    return mismatch(new Pieces(leg.flow(), z.joints(), z.times()), 0);
  }

  @Override
  public OptionalDouble seek(Scout scout) {
    double before = 0;
    double value = Double.NaN;
    while (scout.step()) {
      double t = scout.time();
      if (before == 0) {
        before = 1e-3 * t;
        value = mismatch(scout.leg(before), 0);
      }
      if (t >= SPACING * before) {
        double next = mismatch(scout.leg(t), 0);
        if (next * value <= 0) {
          return OptionalDouble.of(Events.root(s -> mismatch(scout.leg(s), 0), before, t));
        }
        before = t;
        value = next;
      }
    }
    return OptionalDouble.empty();
  }

  @Override
  public String toString() {
    return "functional(<lambda>, " + level + ")";
  }
}
