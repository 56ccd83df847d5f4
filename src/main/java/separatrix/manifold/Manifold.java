package separatrix.manifold;

import java.nio.file.Path;
import java.util.List;
import separatrix.continuation.StopReason;
import separatrix.flow.Plottable;
import separatrix.plot.Plot;
import separatrix.shooting.Poincare;
import tech.tablesaw.api.Table;

/** A computed piece of a two-dimensional manifold: a family of orbits that covers it. */
public interface Manifold extends Plottable<ManifoldPlot>, Meshable {
  /** Returns the orbits in the order of the family, the first one included. */
  List<Orbit> orbits();

  /** Tells whether the run did all that was asked. */
  boolean complete();

  /** Says why the run stopped, and what to try if that was early. */
  StopReason stopReason();

  /**
   * Returns a row for each orbit: step, parameter, time, arclength, gap, residual, newton, gmres
   * (the most iterations in one solve) and intervals.
   */
  Table table();

  /** Returns the orbits at which the parameter turns back, each located. */
  List<Orbit> folds();

  /** Returns all the orbits' crossings of a surface, joined into curves. */
  Table section(Poincare surface);

  /** Plots the total time against the parameter, with the folds marked. */
  Plot plotContinuation();

  /** Plots the residuals of Newton's method, and of GMRES if that was the solver. */
  Plot plotConvergence();

  /**
   * Returns the chain again, to go on from the last orbit, perhaps with other right conditions or
   * options. Its result holds this one's orbits too.
   */
  Chain.Ready then();

  /** Goes on from a loaded result whose left curve was Java code, given that curve again. */
  Chain.Ready then(Left.Curve curve);

  /** Writes the whole result to a .npz file, which {@code load} and NumPy open. */
  void save(Path path);

  /** Writes the whole result to a .npz file, which {@code load} and NumPy open. */
  default void save(String path) {
    save(Path.of(path));
  }
}
