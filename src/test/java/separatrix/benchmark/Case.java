package separatrix.benchmark;

/**
 * One benchmark. Every class of this package whose name ends in {@code Case} is found and run in a
 * JVM of its own: {@code ColdStartCase} under the name {@code cold-start}.
 */
interface Case {
  /** Checks the answers, runs the races and writes both to the report. */
  void run(Report report) throws Exception;
}
