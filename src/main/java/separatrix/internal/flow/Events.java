package separatrix.internal.flow;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Finds the times at which a function of a stepper's first block changes sign. */
public final class Events {
  /** Looks inside each step too, since a long step may cross a surface and come back. */
  private static final int LOOKS_A_STEP = 4;

  private final Stepper stepper;
  private final ToDoubleFunction<double[]> function;
  private final double[] x;
  private double seen;
  private double value;
  private double stepBegan;
  private int looks = LOOKS_A_STEP;
  private long steps;
  private double time;
  private boolean rising;

  /** Watches a stepper that was just started. The function sees its first {@code length} values. */
  public Events(Stepper stepper, int length, ToDoubleFunction<double[]> function) {
    this.stepper = stepper;
    this.function = function;
    x = new double[length];
    value = at(0);
  }

  /**
   * Advances to the next change of sign, and returns false if the run ends first or has taken that
   * many steps in all. A zero at the start is no event.
   */
  public boolean next(long mostSteps) {
    while (true) {
      if (looks == LOOKS_A_STEP) {
        stepBegan = stepper.time();
        if (steps >= mostSteps || !stepper.step()) {
          return false;
        }
        steps++;
        looks = 0;
      }
      looks++;
      double rest = (double) (LOOKS_A_STEP - looks) / LOOKS_A_STEP;
      double from = seen;
      double before = value;
      seen = stepper.time() - rest * (stepper.time() - stepBegan);
      value = at(seen);
      if ((before < 0 && value >= 0) || (before > 0 && value <= 0)) {
        rising = before < 0;
        time = root(t -> t == from ? before : at(t), from, seen);
        stepper.interpolate(time, x);
        return true;
      }
    }
  }

  /** Returns the time of the event just found. */
  public double time() {
    return time;
  }

  /** Tells whether the function rose through zero there. */
  public boolean rising() {
    return rising;
  }

  /** Returns the values there. */
  public double[] state() {
    return x.clone();
  }

  /** Returns a root, to full precision, between two points at which the signs differ. */
  public static double root(DoubleUnaryOperator f, double from, double to) {
    return new BrentSolver(1e-15, 1e-300, 0).solve(10_000, f::applyAsDouble, from, to);
  }

  private double at(double t) {
    stepper.interpolate(t, x);
    return function.applyAsDouble(x);
  }
}
