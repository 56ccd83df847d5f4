package separatrix.internal.flow;

import static separatrix.internal.equations.Program.UNWRITTEN;

import separatrix.internal.equations.Graph;
import separatrix.internal.equations.Program;

/** A whole step of {@link Dop853} as one expression, so that its stages stay in registers. */
final class Dop853Code {
  private Dop853Code() {}

  /** Compiles a {@link Trial} for rates whose inputs are array 0. */
  static Program compile(Graph source, int[] rates) {
    Graph graph = new Graph();
    int length = rates.length;
    int h = graph.argument();
    int[][] k = new int[Dop853.STAGES][length];
    int[] stage = new int[length];
    for (int i = 0; i < length; i++) {
      k[0][i] = graph.input(1, i);
    }
    for (int s = 1; s < Dop853.STAGES; s++) {
      // With h in the weights, the newest slope is one operation away from the next stage.
      for (int i = 0; i < length; i++) {
        stage[i] = graph.input(0, i);
        for (int j = 0; j < s; j++) {
          int weight = graph.multiply(h, graph.constant(Dop853.A[s][j]));
          stage[i] = graph.add(stage[i], graph.multiply(weight, k[j][i]));
        }
      }
      k[s] = graph.copy(source, rates, (array, i) -> stage[i]);
    }
    double[] b = Dop853.A[Dop853.STAGES];
    // The estimate of order 3 differs from the step's own weights in three stages only.
    double[] difference = Dop853.ERROR3.clone();
    for (int s = 0; s < b.length; s++) {
      difference[s] -= b[s];
    }
    int[] fifth = new int[length];
    int[] third = new int[length];
    for (int i = 0; i < length; i++) {
      int slope = sum(graph, Graph.ZERO, b, k, i);
      stage[i] = graph.add(graph.input(0, i), graph.multiply(h, slope));
      fifth[i] = sum(graph, Graph.ZERO, Dop853.ERROR5, k, i);
      third[i] = sum(graph, slope, difference, k, i);
    }
    int[] last = graph.copy(source, rates, (array, i) -> stage[i]);
    return new Program(graph, UNWRITTEN, UNWRITTEN, stage, last, fifth, third);
  }

  private static int sum(Graph graph, int start, double[] weights, int[][] k, int i) {
    int sum = start;
    for (int s = 0; s < weights.length; s++) {
      sum = graph.add(sum, graph.multiply(graph.constant(weights[s]), k[s][i]));
    }
    return sum;
  }
}
