package separatrix.internal.shooting;

import java.io.Serializable;
import separatrix.internal.flow.Dynamics;
import separatrix.shooting.Right;

/** A right condition as the user gave it. It prints as the call that made it. */
public interface Condition extends Right, Serializable {
  Ending on(Dynamics flow);

  /** Tells whether an orbit can meet it at two times, so that the family can fold. */
  default boolean canFold() {
    return true;
  }

  static Condition of(Right right) {
    if (right instanceof Condition condition) {
      return condition;
    }
    throw new IllegalArgumentException(
        right + " is no right condition; use time, arclength, poincare, integral or functional");
  }

  /** Returns the value, after checking that it is finite, and positive if it must be. */
  static double checked(String call, double value, boolean positive) {
    if (!Double.isFinite(value) || (positive && value <= 0)) {
      throw new IllegalArgumentException(
          call + " got " + value + "; give a " + (positive ? "positive" : "finite") + " number");
    }
    return value;
  }
}
