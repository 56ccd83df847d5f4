package separatrix.internal.shooting;

import java.util.List;
import separatrix.internal.continuation.Iterate;

/** A guess at an orbit, with all its segments integrated, in the hands of one of the solvers. */
public interface Shot extends Iterate<Shot> {
  /** Returns the orbit as it stands: the one whose residual is given. */
  Unknowns unknowns();

  /** Returns the sweep along this orbit, which knows the family's tangent. */
  Sweep sweep();

  /** Returns GMRES's relative residuals in each solve that led here. */
  default List<double[]> solves() {
    return List.of();
  }
}
