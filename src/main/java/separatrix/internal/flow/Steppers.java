package separatrix.internal.flow;

import org.jspecify.annotations.Nullable;

/** Chooses the stepper for an ordinary differential equation. */
public final class Steppers {
  private Steppers() {}

  /**
   * Returns an adaptive stepper for these rates, which uses the tuned trial if there is one, and
   * turns implicit wherever the flow is stiff enough for that to pay.
   */
  public static Stepper adaptive(Dynamics flow, Rates rates, @Nullable Trial tuned, Load load) {
    return new AdaptiveStepper(flow, rates, tuned, load);
  }
}
