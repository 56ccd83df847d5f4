package separatrix.internal.shooting;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.flow.Events;
import separatrix.internal.flow.Integrand;
import separatrix.internal.flow.Pieces;
import separatrix.internal.flow.Quantity;

/** Ends a leg when a time integral over it has a given value. */
public record Accumulation(Integrand integrand, double level) implements Ending {
  /** A leg of fixed length. */
  public record Arclength(double length) implements Condition {
    public Arclength {
      Condition.checked("arclength", length, true);
    }

    @Override
    public Ending on(Dynamics flow) {
      return new Accumulation(new Integrand.Speed(), length);
    }

    @Override
    public boolean canFold() {
      return false;
    }

    @Override
    public String toString() {
      return "arclength(" + length + ")";
    }
  }

  /** A leg over which an observable has a fixed integral. */
  public record Integral(Quantity quantity, double level) implements Condition {
    public Integral {
      Condition.checked("integral", level, false);
    }

    @Override
    public Ending on(Dynamics flow) {
      return new Accumulation(new Integrand.Of(quantity.on(flow)), level);
    }

    @Override
    public String toString() {
      return "integral(" + quantity + ", " + level + ")";
    }
  }

  @Override
  public double mismatch(Pieces leg, double integral) {
    return integral - level;
  }

  @Override
  public double slope(Pieces leg, Unknowns change, double integralChange) {
    return integralChange;
  }

  @Override
  public OptionalDouble seek(Scout scout) {
    int n = scout.dimension();
    double[] y = new double[n + 1];
    DoubleUnaryOperator mismatch =
        t -> {
          scout.interpolate(t, y);
          return y[n] - level;
        };
    double before = 0;
    double value = -level;
    while (scout.step()) {
      double next = mismatch.applyAsDouble(scout.time());
      if (value != 0 && value * next <= 0) {
        return OptionalDouble.of(Events.root(mismatch, before, scout.time()));
      }
      before = scout.time();
      value = next;
    }
    return OptionalDouble.empty();
  }
}
