package separatrix.internal.manifold;

import java.util.List;
import separatrix.internal.store.Document;
import separatrix.internal.store.Shape;

/**
 * What a run settles before its first step.
 *
 * @param gap in the problem's metric, as is the extent
 */
record Plan(double gap, double extent, Seed first, List<Post> posts) {
  /** Names the step rules. A plan or a cursor means nothing under other rules. */
  static final String RULES =
      Document.RELEASE
          + " "
          + Integer.toHexString(
              (Shape.layout(Plan.class) + Shape.layout(Strand.Mark.class)).hashCode());
}
