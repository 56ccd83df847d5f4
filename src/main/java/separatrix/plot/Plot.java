package separatrix.plot;

import java.nio.file.Path;
import tech.tablesaw.plotly.components.Figure;

/**
 * A figure, which draws itself in a notebook and saves itself for a paper. Plots are immutable.
 *
 * <pre>{@code w.plot("x", "y", "z").title("Lorenz").view(30, 20).save("lorenz.pdf")}</pre>
 */
public interface Plot {
  /** Returns this plot with a title, which is shown as it is written. */
  Plot title(String title);

  /** Returns this plot with other labels on its axes, one for each. */
  Plot labels(String... labels);

  /**
   * Returns this plot in three dimensions as seen from another side.
   *
   * @param azimuth degrees from the first axis toward the second
   * @param elevation degrees above the plane of those two, from −90 to 90
   */
  Plot view(double azimuth, double elevation);

  /** Returns this plot at another size in print, in millimetres. The lettering keeps its size. */
  Plot size(double width, double height);

  /** Returns this plot with another drawn into it. Title, axes and view are this one's. */
  Plot plus(Plot other);

  /** Returns the plot as a new jsplot figure, to restyle. */
  Figure figure();

  /**
   * Writes the plot as its file's name says: {@code .html}, {@code .png}, {@code .svg} or {@code
   * .pdf}.
   */
  void save(Path path);

  /**
   * Writes the plot as its file's name says: {@code .html}, {@code .png}, {@code .svg} or {@code
   * .pdf}.
   */
  default void save(String path) {
    save(Path.of(path));
  }
}
