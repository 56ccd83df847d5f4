package separatrix.shooting;

import java.io.Serializable;
import separatrix.flow.Leg;

/** A smooth function of a whole leg, such as {@code leg -> leg.at(leg.time() / 2)[0]}. */
@FunctionalInterface
public interface Functional extends Serializable {
  /** Returns the value for this leg. */
  double of(Leg leg);
}
