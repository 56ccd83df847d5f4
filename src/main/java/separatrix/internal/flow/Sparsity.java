package separatrix.internal.flow;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Where a Jacobian has entries, and how to get them all from a few of its products with vectors:
 * columns that share no row have one colour, and go into one product (Curtis, Powell and Reid,
 * 1974).
 */
final class Sparsity {
  /** The most entries that are looked for: in one row, and on average. */
  private static final int LONGEST_ROW = 256;

  private static final int MEAN_ROW = 64;

  private final int[][] rows;
  private final int[] colours;
  private final int products;

  private Sparsity(int[][] rows) {
    this.rows = rows;
    int n = rows.length;
    int[][] columns = transposed(rows);
    colours = new int[n];
    int[] takenFor = new int[n + 1];
    int count = 0;
    for (int j = 0; j < n; j++) {
      for (int i : columns[j]) {
        for (int other : rows[i]) {
          if (other < j) {
            takenFor[colours[other]] = j + 1;
          }
        }
      }
      while (takenFor[colours[j]] == j + 1) {
        colours[j]++;
      }
      count = Math.max(count, colours[j] + 1);
    }
    products = count;
  }

  /**
   * Finds the entries of Df(x) from about 2√n products, or returns null if there are too many. With
   * the columns laid out in a square, a row of the Jacobian can have an entry only in a column
   * whose line and whose file both reach it.
   */
  static @Nullable Sparsity probe(Field field, double[] x, double[] scales) {
    int n = x.length;
    int side = (int) Math.ceil(Math.sqrt(n));
    BitSet[] reached = new BitSet[n];
    Arrays.setAll(reached, i -> new BitSet(2 * side));
    double[] v = new double[n];
    double[] dv = new double[n];
    for (int group = 0; group < 2 * side; group++) {
      Breakdown.ifInterrupted();
      Arrays.fill(v, 0);
      for (int k = 0; k < side; k++) {
        int j = group < side ? group * side + k : k * side + group - side;
        if (j < n) {
          // Irregular sizes, so that entries do not cancel.
          v[j] = (scales[j] + Math.abs(x[j])) * (1 + 0.618034 * j * j % 1);
        }
      }
      field.tangent(x, v, dv);
      for (int i = 0; i < n; i++) {
        if (dv[i] != 0) {
          reached[i].set(group);
        }
      }
    }
    int[][] candidates = new int[n][];
    int[] found = new int[LONGEST_ROW];
    long total = 0;
    for (int i = 0; i < n; i++) {
      BitSet hit = reached[i];
      int count = 0;
      for (int line = hit.nextSetBit(0);
          line >= 0 && line < side;
          line = hit.nextSetBit(line + 1)) {
        for (int file = hit.nextSetBit(side); file >= 0; file = hit.nextSetBit(file + 1)) {
          if (count == LONGEST_ROW || total > (long) MEAN_ROW * n) {
            return null;
          }
          if (line * side + file - side < n) {
            found[count++] = line * side + file - side;
            total++;
          }
        }
      }
      candidates[i] = Arrays.copyOf(found, count);
    }
    return new Sparsity(candidates).pruned(field, x, scales);
  }

  private Sparsity pruned(Field field, double[] x, double[] scales) {
    double[][] images = new double[products][x.length];
    multiply(field, x, scales, new double[x.length], images);
    int[][] kept = new int[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      int count = 0;
      kept[i] = new int[rows[i].length];
      for (int j : rows[i]) {
        if (images[colours[j]][i] != 0) {
          kept[i][count++] = j;
        }
      }
      kept[i] = Arrays.copyOf(kept[i], count);
    }
    return new Sparsity(kept);
  }

  /** Writes each colour's product, taking column j times its variable's scale plus its size. */
  void multiply(Field field, double[] x, double[] scales, double[] spare, double[][] images) {
    for (int colour = 0; colour < products; colour++) {
      for (int j = 0; j < x.length; j++) {
        spare[j] = colours[j] == colour ? scales[j] + Math.abs(x[j]) : 0;
      }
      field.tangent(x, spare, images[colour]);
    }
  }

  /** Returns each row's columns, in rising order. */
  int[][] rows() {
    return rows;
  }

  int colour(int column) {
    return colours[column];
  }

  int products() {
    return products;
  }

  private static int[][] transposed(int[][] rows) {
    int[] counts = new int[rows.length];
    for (int[] row : rows) {
      for (int j : row) {
        counts[j]++;
      }
    }
    int[][] columns = new int[rows.length][];
    Arrays.setAll(columns, j -> new int[counts[j]]);
    for (int i = rows.length - 1; i >= 0; i--) {
      for (int j : rows[i]) {
        columns[j][--counts[j]] = i;
      }
    }
    return columns;
  }

  /** Returns each column's rows, in rising order. */
  int[][] columns() {
    return transposed(rows);
  }
}
