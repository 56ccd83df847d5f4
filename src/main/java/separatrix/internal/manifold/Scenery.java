package separatrix.internal.manifold;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import separatrix.internal.flow.Pieces;
import separatrix.internal.flow.Quantity;
import separatrix.internal.flow.Scalar;
import separatrix.internal.manifold.Crossings.Crossing;
import separatrix.internal.manifold.Views.Traced;
import separatrix.internal.plot.Colors;
import separatrix.internal.plot.Layer;
import separatrix.internal.plot.Layer.Curve;
import separatrix.internal.plot.Layer.Symbol;
import separatrix.internal.plot.Layer.Triangles;
import separatrix.internal.shooting.Surface;

/** The layers of a manifold's plot, thinned until a browser can turn them fluidly. */
final class Scenery {
  private static final int MOST_VERTICES = 36_000;
  private static final int MOST_ORBITS = 28;

  /** The most length of the orbits that are drawn, in sizes of the manifold. */
  private static final double MOST_INK = 40;

  private static final double[] BREAK = {Double.NaN, Double.NaN, Double.NaN};

  private final Views views;
  private final List<Quantity> axes;
  private final Traced traced;
  private final Retracing orbits;
  private final Sketch sketch;
  private double coarseness = 1;

  private Scenery(Views views, List<Quantity> axes, Traced traced) {
    this.views = views;
    this.axes = axes;
    this.traced = traced;
    orbits = traced.orbits();
    sketch = orbits.sketch();
  }

  static List<Layer> of(Views views, Portrait.Content content) {
    List<Quantity> quantities = new ArrayList<>(content.axes());
    content.cuts().forEach(cut -> quantities.add(cut.quantity()));
    if (content.shade() != null) {
      quantities.add(content.shade());
    }
    Scenery scenery = new Scenery(views, content.axes(), views.traced(quantities));
    List<Layer> layers = new ArrayList<>();
    layers.add(scenery.surface(content.shade(), content.label(), content.color()));
    layers.add(scenery.someOrbits());
    if (content.cuts().stream().noneMatch(scenery::holdsRim)) {
      layers.add(scenery.rim());
    }
    for (int i = 0; i < content.cuts().size(); i++) {
      layers.add(scenery.cut(content.cuts().get(i)).colored(i == 0 ? 0xd7191c : Colors.NEXT));
    }
    Pieces base = views.sheet().base();
    if (base != null) {
      layers.add(scenery.base(base, layers.get(0)));
    }
    return layers;
  }

  private Triangles surface(@Nullable Quantity shade, String label, int color) {
    Front front = Front.sweep(orbits, coarseness);
    // An orbit's joints stay however coarse the rest is, so there is a limit.
    while (front.size() > MOST_VERTICES && coarseness * sketch.tolerance() < 0.01) {
      coarseness *= 1.15 * Math.pow((double) front.size() / MOST_VERTICES, 0.8);
      front = Front.sweep(orbits, coarseness);
    }
    double[][] points = new double[3][];
    for (int axis = 0; axis < 3; axis++) {
      points[axis] = traced.values(front, axes.get(axis));
    }
    Triangles surface = Triangles.of(points, front.corners(points));
    if (color != Colors.NEXT) {
      return surface.colored(color);
    }
    return surface.coloredBy(
        label, shade == null ? front.values(Front.Vertex::time) : traced.values(front, shade));
  }

  private Curve someOrbits() {
    List<double[]> points = new ArrayList<>();
    double ink = orbits.size() == 0 ? 0 : trace(MOST_ORBITS, points);
    if (ink > MOST_INK) {
      points.clear();
      trace((int) (MOST_ORBITS * MOST_INK / ink), points);
    }
    return line(points).colored(0x2b3a4a).width(0.35);
  }

  /**
   * Adds about so many orbits, evenly spread, each from where it leaves the first. Returns their
   * length.
   */
  private double trace(int count, List<double[]> points) {
    List<Member> members = views.sheet().orbits();
    double[] spread = new double[members.size()];
    for (int i = 1; i < spread.length; i++) {
      spread[i] =
          spread[i - 1]
              + Math.max(sketch.distance(orbits.end(i - 1), orbits.end(i)), sketch.gap() / 4);
    }
    double stride = spread[spread.length - 1] / Math.max(1, count);
    double ink = 0;
    double[][] first = orbits.row(0, coarseness).points();
    for (int i = 0, drawn = 0; i < spread.length; i++) {
      if (spread[i] >= drawn * stride * (1 - 1e-9)) {
        drawn++;
        double[][] row = orbits.row(i, coarseness).points();
        int from = 0;
        if (i > 0) {
          double[] apart = Alignment.of(sketch, row, first).distances();
          while (from + 1 < row.length && apart[from + 1] < 3 * coarseness * sketch.tolerance()) {
            from++;
          }
        }
        for (int j = from; j < row.length; j++) {
          points.add(place(row[j]));
          ink += sketch.distance(row[Math.max(from, j - 1)], row[j]);
        }
        points.add(BREAK);
      }
    }
    return ink;
  }

  private boolean holdsRim(Surface cut) {
    return cut.sense() == 0
        && IntStream.range(0, orbits.size())
            .allMatch(
                i ->
                    Math.abs(traced.value(orbits.end(i), cut.quantity()) - cut.level())
                        < 1e-7 * (1 + Math.abs(cut.level())));
  }

  private Curve rim() {
    List<double[]> ends = new ArrayList<>();
    double[] last = null;
    for (int i = 0; i < orbits.size(); i++) {
      if (last == null || i == orbits.size() - 1 || sketch.distance(last, orbits.end(i)) > 1e-3) {
        last = orbits.end(i);
        ends.add(place(last));
      }
    }
    return line(ends).named("rim").colored(0x08306b).width(1);
  }

  private Curve cut(Surface surface) {
    List<Scalar> scalars = views.scalars(axes);
    List<double[]> points = new ArrayList<>();
    for (List<Crossing> curve :
        views.curves(surface, x -> scalars.stream().mapToDouble(g -> g.value(x)).toArray())) {
      Crossing last = null;
      for (int i = 0; i < curve.size(); i++) {
        if (last == null
            || i == curve.size() - 1
            || sketch.distance(last.place(), curve.get(i).place()) > 1e-3) {
          last = curve.get(i);
          points.add(last.kept());
        }
      }
      points.add(BREAK);
    }
    String level = BigDecimal.valueOf(surface.level()).stripTrailingZeros().toPlainString();
    return line(points)
        .named(views.label(surface.quantity()) + " = " + level.replace('-', '−'))
        .width(1.3);
  }

  private Curve base(Pieces base, Layer surface) {
    Retracing alone = new Retracing(List.of(base), sketch, views.scalars(traced.quantities()), 1);
    Curve line = line(Arrays.stream(alone.row(0, 1).points()).map(this::place).toList());
    boolean speck =
        IntStream.range(0, 3)
            .allMatch(i -> !(span(line.points()[i]) > 0.02 * span(surface.points()[i])));
    Curve seen =
        speck
            ? line(List.<double[]>of(place(alone.end(0)))).width(0).marked(Symbol.DOT, 4.5)
            : line.width(1.4);
    return seen.named(base.time() > 0 ? "periodic orbit" : "equilibrium").colored(Colors.ORANGE);
  }

  private static double span(double[] values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  private double[] place(double[] point) {
    return new double[] {
      traced.value(point, axes.get(0)),
      traced.value(point, axes.get(1)),
      traced.value(point, axes.get(2))
    };
  }

  private static Curve line(List<double[]> points) {
    double[][] columns = new double[3][points.size()];
    for (int i = 0; i < 3 * points.size(); i++) {
      columns[i % 3][i / 3] = points.get(i / 3)[i % 3];
    }
    return Curve.line(columns);
  }
}
