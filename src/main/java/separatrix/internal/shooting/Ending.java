package separatrix.internal.shooting;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import separatrix.internal.flow.Integrand;
import separatrix.internal.flow.Pieces;

/** A right condition on one flow: the paper's g(γ, T) = c. */
public interface Ending {
  /** Returns what must be integrated along the leg, if anything. */
  default @Nullable Integrand integrand() {
    return null;
  }

  /** Tells whether {@link #slope} needs the joints' moves, besides the end's and the times'. */
  default boolean readsJoints() {
    return false;
  }

  /** Returns g − c. */
  double mismatch(Pieces leg, double integral);

  /** Returns the derivative of g along a change in the leg and in its integral. */
  double slope(Pieces leg, Unknowns change, double integralChange);

  /** Steps a scout that was just started to the first leg's end, and returns the time, if any. */
  OptionalDouble seek(Scout scout);
}
