package separatrix.internal.flow;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The LU factors of σ − J for a sparse real J and {@link Radau}'s three complex shifts, side by
 * side. Unknowns go in the order of least degree, which keeps chains, rings and trees sparse
 * however they are numbered. There is no pivoting: shifts off the real axis make a tiny pivot rare,
 * and one would only slow Newton's method.
 */
final class ShiftedLu {
  /** The numbers in one entry: a real and an imaginary part for each shift. */
  private static final int WIDTH = 2 * Radau.SHIFTS;

  /** The most entries of the factors in a mean row, and the most products that make them. */
  private static final int MEAN_ROW = 48;

  private static final int MOST_UPDATES = 4_000_000;

  private final int n;
  private final int[] order;
  private final int[] rank;

  /** For each unknown, the later ones that it touches, and the number of its first such link. */
  private final int[][] later;

  private final int[] firstLink;
  private final int[] pivots;
  private final int[] others;
  private final int[] targets;

  /** The diagonal, and then for each link its entry below the diagonal and its entry above. */
  private final double[] entries;

  private final double[] z;

  private ShiftedLu(int[] order, int[][] later, int links, int updates) {
    n = order.length;
    this.order = order;
    this.later = later;
    rank = new int[n];
    firstLink = new int[n];
    pivots = new int[links];
    others = new int[links];
    int link = 0;
    for (int k = 0; k < n; k++) {
      rank[order[k]] = k;
      firstLink[order[k]] = link;
      for (int other : later[order[k]]) {
        pivots[link] = WIDTH * order[k];
        others[link++] = WIDTH * other;
      }
    }
    targets = new int[updates];
    int update = 0;
    for (int pivot : order) {
      for (int i : later[pivot]) {
        for (int j : later[pivot]) {
          targets[update++] = place(i, j);
        }
      }
    }
    entries = new double[WIDTH * (n + 2 * links)];
    z = new double[WIDTH * n];
  }

  /** Plans the elimination, or returns null if the factors would not be small. */
  static @Nullable ShiftedLu plan(int[][] rows, int[][] columns) {
    int n = rows.length;
    int[][] neighbours = new int[n][];
    PriorityQueue<Long> byDegree = new PriorityQueue<>(n);
    for (int i = 0; i < n; i++) {
      neighbours[i] = union(rows[i], columns[i], i, i);
      byDegree.add((long) neighbours[i].length * n + i);
    }
    int[] order = new int[n];
    boolean[] done = new boolean[n];
    int links = 0;
    int updates = 0;
    for (int k = 0; k < n; ) {
      long key = byDegree.remove();
      int pivot = (int) (key % n);
      int degree = neighbours[pivot].length;
      if (done[pivot] || degree != key / n) {
        continue;
      }
      done[pivot] = true;
      order[k++] = pivot;
      links += degree;
      updates += degree * degree;
      if (n + 2L * links > (long) MEAN_ROW * n || updates > MOST_UPDATES) {
        return null;
      }
      for (int other : neighbours[pivot]) {
        neighbours[other] = union(neighbours[other], neighbours[pivot], other, pivot);
        byDegree.add((long) neighbours[other].length * n + other);
      }
    }
    return new ShiftedLu(order, neighbours, links, updates);
  }

  /** Merges two rising lists, and leaves out two numbers. */
  private static int[] union(int[] a, int[] b, int without, int andWithout) {
    int[] merged = new int[a.length + b.length];
    int count = 0;
    int i = 0;
    int j = 0;
    while (i < a.length || j < b.length) {
      int next = j == b.length || (i < a.length && a[i] < b[j]) ? a[i++] : b[j++];
      if (next != without && next != andWithout && (count == 0 || merged[count - 1] != next)) {
        merged[count++] = next;
      }
    }
    return Arrays.copyOf(merged, count);
  }

  /** Returns where the entry (i, j) is kept. */
  int place(int i, int j) {
    if (i == j) {
      return WIDTH * i;
    }
    boolean below = rank[j] < rank[i];
    int pivot = below ? j : i;
    int link = firstLink[pivot] + Arrays.binarySearch(later[pivot], below ? i : j);
    return WIDTH * (n + 2 * link + (below ? 0 : 1));
  }

  /** Factors σ − J, where J has the given values at the given places. */
  void factor(double[] shifts, int[] places, double[] values) {
    Arrays.fill(entries, 0);
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < WIDTH; k++) {
        entries[WIDTH * i + k] = shifts[k];
      }
    }
    for (int e = 0; e < places.length; e++) {
      for (int k = 0; k < WIDTH; k += 2) {
        entries[places[e] + k] -= values[e];
      }
    }
    int update = 0;
    for (int pivot : order) {
      int diagonal = WIDTH * pivot;
      for (int k = diagonal; k < diagonal + WIDTH; k += 2) {
        double factor = 1 / (entries[k] * entries[k] + entries[k + 1] * entries[k + 1]);
        entries[k] *= factor;
        entries[k + 1] *= -factor;
      }
      int from = WIDTH * (n + 2 * firstLink[pivot]);
      int to = from + 2 * WIDTH * later[pivot].length;
      for (int below = from; below < to; below += 2 * WIDTH) {
        multiply(entries, below, diagonal);
        for (int above = from + WIDTH; above < to; above += 2 * WIDTH) {
          subtract(entries, targets[update++], below, above);
        }
      }
      for (int above = from + WIDTH; above < to; above += 2 * WIDTH) {
        multiply(entries, above, diagonal);
      }
    }
  }

  /** Solves as {@link Resolvent#solve} does. */
  void solve(double[][] rows, int from) {
    for (int k = 0; k < WIDTH; k++) {
      double[] row = rows[k];
      for (int i = 0; i < n; i++) {
        z[WIDTH * i + k] = row[from + i];
      }
    }
    for (int link = 0; link < pivots.length; link++) {
      subtract(z, others[link], WIDTH * (n + 2 * link), pivots[link]);
    }
    for (int i = 0; i < n; i++) {
      multiply(z, WIDTH * i, WIDTH * i);
    }
    for (int link = pivots.length - 1; link >= 0; link--) {
      subtract(z, pivots[link], WIDTH * (n + 2 * link + 1), others[link]);
    }
    for (int k = 0; k < WIDTH; k++) {
      double[] row = rows[k];
      for (int i = 0; i < n; i++) {
        row[from + i] = z[WIDTH * i + k];
      }
    }
  }

  /** Multiplies the numbers at {@code target} by an entry of the factors. */
  private void multiply(double[] numbers, int target, int entry) {
    for (int k = 0; k < WIDTH; k += 2) {
      double a = numbers[target + k];
      double b = numbers[target + k + 1];
      numbers[target + k] = a * entries[entry + k] - b * entries[entry + k + 1];
      numbers[target + k + 1] = a * entries[entry + k + 1] + b * entries[entry + k];
    }
  }

  /** Takes an entry of the factors times the numbers at {@code source} from those at the target. */
  private void subtract(double[] numbers, int target, int entry, int source) {
    for (int k = 0; k < WIDTH; k += 2) {
      double a = numbers[source + k];
      double b = numbers[source + k + 1];
      double c = entries[entry + k];
      double d = entries[entry + k + 1];
      numbers[target + k] -= a * c - b * d;
      numbers[target + k + 1] -= a * d + b * c;
    }
  }

  /** Returns the complex products of one solve, for each unknown and shift. */
  double solveCost() {
    return 1 + 2.0 * pivots.length / n;
  }

  /** Returns those of one factorisation. */
  double factorCost() {
    return solveCost() + (double) targets.length / n;
  }
}
