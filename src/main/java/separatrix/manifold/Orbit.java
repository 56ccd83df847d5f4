package separatrix.manifold;

import separatrix.flow.Leg;

/** One of the orbits that cover a manifold, from its left condition to its last right one. */
public interface Orbit extends Leg {
  /** Returns the left condition's parameter: ε, θ or s. */
  double parameter();
}
