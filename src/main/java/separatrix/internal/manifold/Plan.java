package separatrix.internal.manifold;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.UUID;
import separatrix.internal.store.Document;
import separatrix.internal.store.Shape;

/**
 * What a run settles before its first step.
 *
 * @param gap in the problem's metric, as is the extent
 */
record Plan(double gap, double extent, Seed first, List<Post> posts) {
  /** Names the step rules. A plan or a cursor means nothing under other rules. */
  static String rules() {
    String layout = Shape.layout(Plan.class) + Shape.layout(Patch.Covered.class);
    return Document.RELEASE + " " + UUID.nameUUIDFromBytes(layout.getBytes(UTF_8));
  }
}
