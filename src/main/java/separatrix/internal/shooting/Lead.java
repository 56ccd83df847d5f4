package separatrix.internal.shooting;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far a tangent q runs ahead along the flow f. The time shift that fits it best is the ratio of
 * the two integrals, in which slow stretches, where a shift means little, hardly count.
 *
 * @param along the integral of q · f over time
 * @param action that of f · f
 */
public record Lead(double along, double action) {
  /** Returns the time by which a unit step along the family's tangent hastens the whole orbit. */
  static double of(Metric metric, List<? extends @Nullable Segment> segments, Unknowns tangent) {
    double along = 0;
    double action = Double.MIN_NORMAL;
    double late = 0;
    for (int j = 0; j < segments.size(); j++) {
      Segment segment = segments.get(j);
      if (segment != null) {
        Lead lead = segment.stretch().lead();
        double b = metric.dot(tangent.joints()[j], segment.linear().launch().tangent());
        along += b * lead.along - late * lead.action;
        action += lead.action;
      }
      late += tangent.times()[j];
    }
    return along / action;
  }
}
