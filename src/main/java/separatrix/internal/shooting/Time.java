package separatrix.internal.shooting;

import java.util.OptionalDouble;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.flow.Pieces;

/** A leg of fixed duration. */
public record Time(double duration) implements Condition, Ending {
  public Time {
    Condition.checked("time", duration, true);
  }

  @Override
  public Ending on(Dynamics flow) {
    return this;
  }

  @Override
  public boolean canFold() {
    return false;
  }

  @Override
  public double mismatch(Pieces leg, double integral) {
    return leg.time() - duration;
  }

  @Override
  public double slope(Pieces leg, Unknowns change, double integralChange) {
    return change.time();
  }

  @Override
  public OptionalDouble seek(Scout scout) {
    while (scout.time() < duration) {
      if (!scout.step()) {
        return OptionalDouble.empty();
      }
    }
    return OptionalDouble.of(duration);
  }

  @Override
  public String toString() {
    return "time(" + duration + ")";
  }
}
