package separatrix.shooting;

/** How Newton's linear system is solved. Both ways give the same family of orbits. */
public enum Solver {
  /** One pass along the orbit with one tangent, whatever the number of intervals. The default. */
  SWEEP,
  /** The paper's Householder GMRES: at most 3k − 1 passes, with the k segments on threads. */
  GMRES
}
