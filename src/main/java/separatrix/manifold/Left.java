package separatrix.manifold;

import java.io.Serializable;

/** A left boundary condition: it says where the orbits start. Conditions come from {@code Dsl}. */
public interface Left {
  /** A left condition that needs no equilibrium or periodic orbit. */
  interface Curve extends Left {}

  /** A smooth curve of states. */
  @FunctionalInterface
  interface States extends Serializable {
    /** Returns the state at the parameter {@code s}. */
    double[] at(double s);
  }
}
