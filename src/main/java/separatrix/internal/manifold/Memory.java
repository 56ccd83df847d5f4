package separatrix.internal.manifold;

import java.util.function.Supplier;

/** What a run remembers of earlier attempts, and keeps for later ones. By default, nothing. */
interface Memory {
  Memory NONE = new Memory() {};

  /** Returns the {@link System#nanoTime} at which the run would have begun without a break. */
  default long began() {
    return System.nanoTime();
  }

  default Plan plan(Supplier<Plan> fresh) {
    return fresh.get();
  }

  /** Returns a coverer that leaves to the given one only what is not known yet. */
  default Coverer around(Coverer coverer) {
    return coverer;
  }
}
