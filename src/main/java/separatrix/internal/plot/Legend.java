package separatrix.internal.plot;

import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import separatrix.internal.plot.Layer.Curve;
import separatrix.internal.plot.Layer.Dash;
import separatrix.internal.plot.Layer.Triangles;

/** The key to a still's named layers. */
record Legend(List<Curve> entries) {
  private static final double ROW = 12;
  private static final double SAMPLE = 26;

  static Legend of(List<Layer> layers) {
    Map<String, Curve> entries = new LinkedHashMap<>();
    for (Layer layer : layers) {
      if (layer instanceof Curve curve && !curve.name().isEmpty()) {
        entries.putIfAbsent(Colors.hex(curve.color()) + curve.name(), curve);
      } else if (layer instanceof Triangles surface
          && surface.values() == null
          && !surface.name().isEmpty()) {
        Curve patch = Curve.line().named(surface.name()).colored(surface.color()).dash(Dash.FILLED);
        entries.putIfAbsent(Colors.hex(patch.color()) + patch.name(), patch);
      }
    }
    return new Legend(List.copyOf(entries.values()));
  }

  double width() {
    return entries.stream()
        .mapToDouble(entry -> SAMPLE + 4 + Canvas.width(entry.name(), Canvas.SMALL))
        .max()
        .orElse(0);
  }

  double height() {
    return entries.isEmpty() ? 0 : ROW * entries.size() + 4;
  }

  void draw(Canvas canvas, double left, double top) {
    double y = top + 2 + ROW / 2;
    for (Curve entry : entries) {
      canvas.curve(
          entry.dash() == Dash.FILLED
              ? new Rectangle2D.Double(left + 4, y - 3.5, SAMPLE - 9, 7)
              : Canvas.path(left + 4, y, left + SAMPLE - 5, y),
          entry);
      canvas.marker(entry, left + (SAMPLE - 1) / 2, y);
      canvas.text(Canvas.indexed(entry.name()), Canvas.SMALL, left + SAMPLE, y, 0, 0);
      y += ROW;
    }
  }
}
