package separatrix.internal.flow;

import static separatrix.internal.equations.Program.UNWRITTEN;

import java.util.Arrays;
import separatrix.internal.equations.Graph;
import separatrix.internal.equations.Program;

/**
 * A whole step of {@link Dop853} as straight-line code.
 *
 * <p>Each slope is written to a shelf, and each stage reads the older ones afresh under the shelf's
 * other name. Left to itself, HotSpot would begin all stages' sums at once and spill them.
 */
final class Dop853Code {
  private static final int SHELF = 7;

  private final Graph graph = new Graph();
  private final int length;
  private final int[] shelf;
  private int[] newest = {};

  private Dop853Code(int length) {
    this.length = length;
    shelf = new int[Dop853.STAGES * length];
  }

  /** Compiles a {@link Trial} for rates whose inputs are array 0. */
  static Program compile(Graph source, int[] rates) {
    return new Dop853Code(rates.length).step(source, rates);
  }

  /** Returns the rows that a trial writes: its four results, and the shelf under both names. */
  static double[][] rows(int length) {
    double[][] rows = Arrays.copyOf(new double[4][length], 6);
    rows[4] = new double[Dop853.STAGES * length];
    rows[5] = rows[4];
    return rows;
  }

  private Program step(Graph source, int[] rates) {
    int h = graph.argument();
    double[] b = Dop853.A[Dop853.STAGES];
    int[] stage = new int[length];
    boolean[] fedBack = new boolean[length];
    for (int i = 0; i < length; i++) {
      fedBack[i] = source.reads(rates, 0, i);
    }
    int[][] place = new int[Dop853.STAGES][length];
    int used = 0;
    for (int s = 1; s < Dop853.STAGES; s++) {
      // With h in the weights, the newest slope is one operation away from the next stage.
      for (int i = 0; i < length; i++) {
        stage[i] = graph.reread(0, i, s);
        for (int j = 0; j < s; j++) {
          int weight = graph.multiply(h, graph.constant(Dop853.A[s][j]));
          stage[i] = graph.add(stage[i], graph.multiply(weight, slope(place, j, i, s)));
        }
      }
      newest = graph.copy(source, rates, (array, i) -> stage[i]);
      for (int i = 0; i < length; i++) {
        if (s < Dop853.STAGES - 1 && (fedBack[i] || b[s] != 0)) {
          place[s][i] = used;
          shelf[used++] = newest[i];
        }
      }
    }
    // The estimate of order 3 differs from the step's own weights in three stages only.
    double[] difference = Dop853.ERROR3.clone();
    for (int s = 0; s < b.length; s++) {
      difference[s] -= b[s];
    }
    int[] fifth = new int[length];
    int[] third = new int[length];
    for (int i = 0; i < length; i++) {
      int slope = sum(place, Graph.ZERO, b, i);
      stage[i] = graph.add(graph.reread(0, i, Dop853.STAGES), graph.multiply(h, slope));
      fifth[i] = sum(place, Graph.ZERO, Dop853.ERROR5, i);
      third[i] = sum(place, slope, difference, i);
    }
    int[] last = graph.copy(source, rates, (array, i) -> stage[i]);
    return new Program(
        graph,
        UNWRITTEN,
        UNWRITTEN,
        stage,
        last,
        fifth,
        third,
        Arrays.copyOf(shelf, used),
        UNWRITTEN);
  }

  /** Returns row i of slope j, as stage s sees it. */
  private int slope(int[][] place, int j, int i, int s) {
    return j == 0
        ? graph.reread(1, i, s)
        : j == s - 1 ? newest[i] : graph.reread(SHELF, place[j][i], s);
  }

  private int sum(int[][] place, int start, double[] weights, int i) {
    int sum = start;
    for (int s = 0; s < weights.length; s++) {
      sum =
          graph.add(
              sum, graph.multiply(graph.constant(weights[s]), slope(place, s, i, Dop853.STAGES)));
    }
    return sum;
  }
}
