package separatrix.internal.manifold;

import separatrix.internal.flow.Parallel;

/** The options that say where a run happens, and leave its orbits as they are. */
record Venue(int threads) {
  static final Venue DEFAULT = new Venue(Parallel.cores());

  Venue {
    if (threads < 1) {
      throw new IllegalArgumentException("threads(" + threads + "): give at least 1");
    }
  }
}
