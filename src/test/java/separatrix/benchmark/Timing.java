package separatrix.benchmark;

import java.lang.management.ManagementFactory;
import java.util.concurrent.Callable;

/** Seconds by the clock, and of one thread's CPU; the latter is NaN where it says nothing. */
record Timing(double wall, double cpu) {
  /** Times work on the calling thread, and divides by the units that it says it did. */
  static Timing of(Callable<? extends Number> work) throws Exception {
    var threads = ManagementFactory.getThreadMXBean();
    long cpu = threads.getCurrentThreadCpuTime();
    long wall = System.nanoTime();
    double units = work.call().doubleValue();
    return new Timing(
            1e-9 * (System.nanoTime() - wall), 1e-9 * (threads.getCurrentThreadCpuTime() - cpu))
        .per(units);
  }

  Timing per(double units) {
    return new Timing(wall / units, cpu / units);
  }

  Timing wallOnly() {
    return new Timing(wall, Double.NaN);
  }
}
