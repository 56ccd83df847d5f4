package separatrix.invariant;

import java.nio.file.Path;
import java.util.List;
import separatrix.continuation.StopReason;
import separatrix.flow.Observable;
import separatrix.plot.Plot;
import tech.tablesaw.api.Table;

/**
 * A curve of solutions as one parameter varies.
 *
 * @param <S> {@link Equilibrium} or {@link PeriodicOrbit}
 */
public interface Branch<S> {
  /** Returns the solutions computed, from one end of the curve to the other. */
  List<S> members();

  /** Solves for each solution that the branch has at this value, in the order of the members. */
  List<S> at(double value);

  /** Returns the bifurcations, in the order of the members. */
  List<Bifurcation> bifurcations();

  /**
   * Returns a row for each member: {@code step}, {@code parameter}, {@code period} or {@code norm},
   * {@code unstable}, {@code residual} and {@code bifurcation}.
   */
  Table table();

  /** Draws an expression against the parameter; for orbits, its largest and least value. */
  Plot plot(String observable);

  /** Draws an observable against the parameter; for orbits, its largest and least value. */
  Plot plot(Observable observable);

  /** Tells whether each way ended where it was asked to, or where the branch itself ends. */
  boolean complete();

  /** Says how each way ended. The kind is that of a failure, if there was one. */
  StopReason stopReason();

  /** Writes it to a .npz file, which {@code loadBranch} and NumPy open. */
  void save(Path path);

  /** Writes it to a .npz file, which {@code loadBranch} and NumPy open. */
  default void save(String path) {
    save(Path.of(path));
  }
}
