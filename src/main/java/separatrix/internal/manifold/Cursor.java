package separatrix.internal.manifold;

import java.io.Serializable;
import java.util.List;
import separatrix.internal.shooting.Node;
import separatrix.internal.shooting.Trail;
import separatrix.internal.shooting.Unknowns;

/**
 * All that a covering needs in order to go on exactly as if it had never paused.
 *
 * @param orbit the last orbit, with the joints that the next step starts from
 * @param nodes the predictor's history, the newest first
 * @param origin where this covering began
 */
record Cursor(
    Unknowns orbit, List<Node> nodes, Trail trail, Stride stride, Node origin, Tally tally)
    implements Serializable {
  /**
   * What sets the next step's length.
   *
   * @param heading 1 or −1: the sense of travel relative to the sweep's tangent
   * @param spread the most that the unit tangent moves the orbit
   * @param bend the angle by which the tangent turned in the last step, over that step's length
   */
  record Stride(double step, int heading, double spread, double bend) implements Serializable {}

  /**
   * How far the covering has come.
   *
   * @param mark the last s that counted as progress
   * @param idle the sum of the gaps since then
   */
  record Tally(long steps, double mark, double idle) implements Serializable {}

  Node node() {
    return nodes.get(0);
  }

  /** Returns the sign of the change in s as the orbit is left. */
  int sense() {
    return node().tangent().parameter() < 0 ? -1 : 1;
  }
}
