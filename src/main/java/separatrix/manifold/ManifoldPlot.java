package separatrix.manifold;

import separatrix.flow.Observable;
import separatrix.plot.Plot;
import separatrix.shooting.Poincare;

/**
 * A manifold as a shaded surface, with its equilibrium or periodic orbit, some of its orbits and
 * its rim. The colour shows the time along the orbits, unless another is asked for.
 *
 * <pre>{@code w.plot("x", "y", "z").colorBy("z").section(poincare("z = 27")).save("w.pdf")}</pre>
 */
public interface ManifoldPlot extends Plot {
  /** Returns this plot coloured by an expression, or by the time along the orbits for "time". */
  ManifoldPlot colorBy(String observable);

  /** Returns this plot coloured by an observable. */
  ManifoldPlot colorBy(Observable observable);

  /** Returns this plot coloured by an observable, with this label on its colour bar. */
  ManifoldPlot colorBy(Observable observable, String label);

  /** Returns this plot in one colour, given as 0xRRGGBB, with no colour bar. */
  ManifoldPlot color(int rgb);

  /** Returns this plot with the curves in which the manifold meets a surface. */
  ManifoldPlot section(Poincare surface);

  @Override
  ManifoldPlot title(String title);

  @Override
  ManifoldPlot labels(String... labels);

  @Override
  ManifoldPlot view(double azimuth, double elevation);

  @Override
  ManifoldPlot size(double width, double height);
}
