package separatrix.flow;

import separatrix.plot.Plot;
import tech.tablesaw.api.Table;

/**
 * The solution from one state, to look at.
 *
 * <pre>{@code lorenz().trajectory(new double[] {1, 1, 1}, 50).plot("x", "y", "z")}</pre>
 */
public interface Trajectory extends Leg, Plottable<Plot> {
  /**
   * Returns the time and the variables, up to the first 100, in rows that follow the integrator's
   * steps.
   */
  Table table();

  /** Returns an expression against time. */
  Plot plot(String observable);

  /** Returns an observable against time. */
  Plot plot(Observable observable);
}
