package separatrix.internal.shooting;

import java.util.List;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.linear.Vectors;

/** The smallest box around some states. */
public final class Box {
  private final double[] low;
  private final double[] high;

  Box(int n) {
    low = Vectors.filled(n, Double.POSITIVE_INFINITY);
    high = Vectors.filled(n, Double.NEGATIVE_INFINITY);
  }

  void add(double[] x) {
    for (int i = 0; i < low.length; i++) {
      low[i] = Math.min(low[i], x[i]);
      high[i] = Math.max(high[i], x[i]);
    }
  }

  /** Returns the diagonal of the box around all of these. A forcing's phase is no part of it. */
  public static double diagonal(Dynamics flow, List<Box> boxes) {
    Box all = new Box(flow.dimension());
    for (Box box : boxes) {
      all.add(box.low);
      all.add(box.high);
    }
    if (flow.description().forcing() > 0) {
      all.low[all.low.length - 1] = all.high[all.low.length - 1];
    }
    return Metric.ofScales(flow.description().scales()).distance(all.high, all.low);
  }
}
