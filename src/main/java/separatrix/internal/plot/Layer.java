package separatrix.internal.plot;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing in a chart. Sizes are in printer's points, and colours are {@link Colors}' numbers. */
public sealed interface Layer {
  /** Returns the coordinates, an array for each axis. */
  double[][] points();

  /** How a line is drawn. A filled one is the outline of a solid patch. */
  enum Dash {
    SOLID,
    DASHED,
    DOTTED,
    FILLED
  }

  /** How a point is marked. */
  enum Symbol {
    NONE,
    DOT,
    RING,
    SQUARE,
    DIAMOND,
    TRIANGLE,
    CROSS
  }

  /**
   * A line, markers or both. A point that is not finite breaks the line.
   *
   * @param name its entry in the legend, or empty for none
   */
  record Curve(
      String name,
      int color,
      double width,
      Dash dash,
      Symbol symbol,
      double size,
      double[][] points)
      implements Layer {
    public static Curve line(double[]... points) {
      return new Curve("", Colors.NEXT, 1.2, Dash.SOLID, Symbol.NONE, 5, points);
    }

    public static Curve markers(Symbol symbol, double[]... points) {
      return new Curve("", Colors.NEXT, 0, Dash.SOLID, symbol, 5, points);
    }

    public Curve named(String name) {
      return new Curve(name, color, width, dash, symbol, size, points);
    }

    public Curve colored(int color) {
      return new Curve(name, color, width, dash, symbol, size, points);
    }

    public Curve width(double width) {
      return new Curve(name, color, width, dash, symbol, size, points);
    }

    public Curve dash(Dash dash) {
      return new Curve(name, color, width, dash, symbol, size, points);
    }

    public Curve marked(Symbol symbol, double size) {
      return new Curve(name, color, width, dash, symbol, size, points);
    }
  }

  /** Text beside a point. */
  record Label(String text, double[][] points) implements Layer {
    public static Label at(String text, double... point) {
      double[][] points = new double[point.length][];
      for (int axis = 0; axis < point.length; axis++) {
        points[axis] = new double[] {point[axis]};
      }
      return new Label(text, points);
    }

    /** Tells whether a layer already says this here, as where two branches meet. */
    boolean isAmong(List<Layer> layers) {
      return layers.stream()
          .anyMatch(
              layer ->
                  layer instanceof Label other
                      && text.equals(other.text)
                      && Arrays.deepEquals(points, other.points));
    }
  }

  /**
   * A shaded surface, in a chart of three axes. It is smooth where triangles share their vertices.
   *
   * @param name its entry in the legend, or with values the title of its colour bar
   * @param corners three indices of points for each triangle
   * @param values a number for each point, by which it is coloured, or null for one colour
   */
  record Triangles(
      String name, int color, double[][] points, int[] corners, double @Nullable [] values)
      implements Layer {
    public static Triangles of(double[][] points, int[] corners) {
      return new Triangles("", Colors.NEXT, points, corners, null);
    }

    public Triangles named(String name) {
      return new Triangles(name, color, points, corners, values);
    }

    public Triangles colored(int color) {
      return new Triangles(name, color, points, corners, null);
    }

    public Triangles coloredBy(String name, double[] values) {
      return new Triangles(name, color, points, corners, values);
    }
  }
}
