package separatrix.internal.manifold;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import separatrix.internal.flow.Parallel;

/** The options that say where a run happens, and leave its orbits as they are. */
record Venue(int threads, @Nullable Workers cluster, @Nullable Path checkpoint) {
  static final Venue DEFAULT = new Venue(Parallel.cores(), null, null);

  Venue {
    if (threads < 1) {
      throw new IllegalArgumentException("threads(" + threads + "): give at least 1");
    }
  }

  Coverer coverer(Problem problem, Job job, Plan plan) {
    return cluster == null
        ? new Coverer.Here(job, threads)
        : new Remote(job, cluster.hire(Commission.of(problem, plan)));
  }
}
