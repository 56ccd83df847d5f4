package separatrix.manifold;

/**
 * The workers that have joined this process. They may come and go while a run is under way, and the
 * orbits are those of a local run.
 *
 * <pre>{@code chain.on(cluster("cluster.key")).continueFor(turns(1))}</pre>
 */
public interface Cluster extends AutoCloseable {
  /** Returns the number of workers that are there now. */
  int workers();

  /** Stops listening. The workers wait for the next cluster at the same address. */
  @Override
  void close();
}
