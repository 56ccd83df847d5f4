package separatrix.internal.plot;

import java.util.Arrays;
import java.util.List;
import separatrix.internal.plot.Layer.Triangles;

/**
 * The range of values over which a surface's colours are spread. Where most of the range belongs to
 * almost none of the area, as the time does on orbits that linger together before they fan out, the
 * bar leaves that part out and ends in a point.
 *
 * @param below whether some values lie below the scale; likewise {@code above}
 */
record ColorBar(Scale scale, boolean below, boolean above) {
  private static final int BINS = 1000;
  private static final double NEGLIGIBLE = 0.01;

  static ColorBar of(Triangles surface, double[] values, List<Scale> scales) {
    Axis axis = Axis.of(surface.name());
    Scale whole = Scale.fit(axis, List.of(values), 0);
    double[] areas = new double[BINS];
    int[] corners = surface.corners();
    for (int i = 0; i < corners.length; i += 3) {
      double[] normal = Strokes.normal(surface, scales, i);
      double area =
          Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
      for (int corner = i; corner < i + 3; corner++) {
        double share = whole.share(values[corners[corner]]);
        if (Double.isFinite(area + share)) {
          areas[Math.max(0, Math.min(BINS - 1, (int) (share * BINS)))] += area;
        }
      }
    }
    double negligible = NEGLIGIBLE * Arrays.stream(areas).sum();
    int from = 0;
    for (double left = areas[0]; left < negligible; left += areas[from]) {
      from++;
    }
    int to = BINS;
    for (double left = areas[BINS - 1]; left < negligible; left += areas[to - 1]) {
      to--;
    }
    boolean below = from > to - from && to - from > 1;
    boolean above = BINS - to > to - from && to - from > 1;
    double low = whole.origin() + whole.low();
    Axis cut =
        axis.between(
            below ? low + whole.span() * from / BINS : Double.NaN,
            above ? low + whole.span() * to / BINS : Double.NaN);
    return new ColorBar(Scale.fit(cut, List.of(values), 0), below, above);
  }
}
