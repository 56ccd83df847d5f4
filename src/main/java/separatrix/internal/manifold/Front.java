package separatrix.internal.manifold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import separatrix.internal.flow.Breakdown;
import separatrix.internal.manifold.Retracing.Row;

/**
 * Sweeps triangles from orbit to orbit. The front is the mesh's edge so far. It moves up to an
 * orbit only where that has drawn away from it, and elsewhere keeps its vertices. That keeps the
 * mesh small, and keeps out the slivers between chords of nearly equal curves, whose areas would
 * add up.
 */
final class Front {
  /** How many of a chord's tolerances an orbit must be from the front to move it. */
  private static final double WELD = 10;

  /** A point of an orbit, in the mesh. */
  record Vertex(double[] point, double time, int orbit) {}

  private final Sketch sketch;
  private final List<Vertex> vertices = new ArrayList<>();
  private int[] corners = new int[1024];
  private int cornerCount;
  private int[] edge = new int[0];

  private Front(Sketch sketch) {
    this.sketch = sketch;
  }

  /** Covers all the orbits, with a tolerance that is coarser by the given factor. */
  static Front sweep(Retracing orbits, double coarseness) {
    Front front = new Front(orbits.sketch());
    double tolerance = coarseness * orbits.sketch().tolerance();
    for (int orbit = 0; orbit < orbits.size(); orbit++) {
      Breakdown.ifInterrupted();
      Row row = orbits.row(orbit, coarseness);
      if (orbit == 0) {
        front.edge = front.add(row, 0, 0, row.points().length - 1);
      } else {
        front.advance(row, orbit, orbit == orbits.size() - 1 ? tolerance : WELD * tolerance);
      }
    }
    return front;
  }

  int size() {
    return vertices.size();
  }

  double[] values(ToDoubleFunction<Vertex> function) {
    double[] values = new double[vertices.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = function.applyAsDouble(vertices.get(i));
    }
    return values;
  }

  /** Returns three vertices for each triangle at whose corners all the coordinates are finite. */
  int[] corners(double[][] coordinates) {
    int[] finite = new int[cornerCount];
    int count = 0;
    for (int i = 0; i < cornerCount; i += 3) {
      double sum = 0;
      for (double[] values : coordinates) {
        sum += values[corners[i]] + values[corners[i + 1]] + values[corners[i + 2]];
      }
      if (Double.isFinite(sum)) {
        System.arraycopy(corners, i, finite, count, 3);
        count += 3;
      }
    }
    return Arrays.copyOf(finite, count);
  }

  private void advance(Row row, int orbit, double weld) {
    double[][] old = new double[edge.length][];
    for (int i = 0; i < old.length; i++) {
      old[i] = vertices.get(edge[i]).point();
    }
    Alignment beside = Alignment.of(sketch, row.points(), old);
    double[] places = beside.places();
    int last = places.length - 1;
    int[] next = new int[edge.length + places.length];
    int length = 0;
    int kept = 0;
    for (int[] run : runs(beside, weld)) {
      int from = (int) places[run[0]];
      // An orbit that ends sooner takes the rest of the edge with it, lest the edge double back.
      int to =
          run[1] == last ? edge.length - 1 : Math.min(edge.length - 1, (int) places[run[1]] + 1);
      int[] fresh = add(row, orbit, run[0], run[1]);
      zip(from, to, fresh, Arrays.copyOfRange(places, run[0], run[1] + 1));
      // The old vertices on both sides of a run stay, unless it reaches an end of the orbit.
      for (; run[0] > 0 && kept <= from; kept++) {
        next[length++] = edge[kept];
      }
      System.arraycopy(fresh, 0, next, length, fresh.length);
      length += fresh.length;
      kept = run[1] == last ? edge.length : to;
    }
    for (; kept < edge.length; kept++) {
      next[length++] = edge[kept];
    }
    edge = Arrays.copyOf(next, length);
  }

  /**
   * Returns the first and last point of each stretch that is to move. One that is farther than the
   * weld somewhere moves wherever it is half as far, so that stretches are few and long.
   */
  private static List<int[]> runs(Alignment beside, double weld) {
    double[] distances = beside.distances();
    List<int[]> runs = new ArrayList<>();
    int from = 0;
    while (from < distances.length) {
      int to = from;
      boolean far = false;
      for (; to < distances.length && distances[to] > weld / 2; to++) {
        far |= distances[to] > weld;
      }
      int[] before = runs.isEmpty() ? null : runs.get(runs.size() - 1);
      if (far
          && before != null
          && (int) beside.places()[from] <= (int) beside.places()[before[1]] + 1) {
        before[1] = to - 1;
      } else if (far) {
        runs.add(new int[] {from, to - 1});
      }
      from = to + 1;
    }
    return runs;
  }

  /** Fills the strip between a part of the edge and the new vertices that lie beside it. */
  private void zip(int from, int to, int[] fresh, double[] places) {
    int i = from;
    int j = 0;
    while (i < to || j < fresh.length - 1) {
      if (j == fresh.length - 1 || (i < to && 2 * i + 1 <= places[j] + places[j + 1])) {
        triangle(edge[i], edge[i + 1], fresh[j]);
        i++;
      } else {
        triangle(edge[i], fresh[j + 1], fresh[j]);
        j++;
      }
    }
  }

  private int[] add(Row row, int orbit, int from, int to) {
    int[] indices = new int[to - from + 1];
    for (int i = from; i <= to; i++) {
      indices[i - from] = vertices.size();
      vertices.add(new Vertex(row.points()[i], row.times()[i], orbit));
    }
    return indices;
  }

  private void triangle(int a, int b, int c) {
    if (cornerCount + 3 > corners.length) {
      corners = Arrays.copyOf(corners, 2 * corners.length);
    }
    corners[cornerCount++] = a;
    corners[cornerCount++] = b;
    corners[cornerCount++] = c;
  }
}
