package separatrix.internal.flow;

import separatrix.internal.equations.Graph;
import separatrix.internal.equations.Program;

/** A whole step of {@link Dop853} as one expression, so that its stages stay in registers. */
final class Dop853Code {
  private Dop853Code() {}

  /** Compiles a {@link Trial} for rates whose inputs are array 0. */
  static Program compile(Graph source, int[] rates) {
    Graph graph = new Graph();
    int[][] k = new int[Dop853.STAGES + 1][rates.length];
    int[] stage = new int[rates.length];
    for (int i = 0; i < rates.length; i++) {
      k[0][i] = graph.input(1, i);
    }
    for (int s = 1; s <= Dop853.STAGES; s++) {
      // With h in the weights, the newest slope is one operation away from the next stage.
      for (int i = 0; i < rates.length; i++) {
        stage[i] = s < Dop853.STAGES ? graph.input(0, i) : Graph.ZERO;
        for (int j = 0; j < s; j++) {
          int weight = graph.multiply(graph.argument(), graph.constant(Dop853.A[s][j]));
          stage[i] = graph.add(stage[i], graph.multiply(weight, k[j][i]));
        }
        if (s == Dop853.STAGES) {
          // The end is rounded to the state's size only once.
          stage[i] = graph.add(graph.input(0, i), stage[i]);
        }
      }
      k[s] = graph.copy(source, rates, (array, i) -> stage[i]);
    }
    int[] unwritten = {};
    return new Program(
        graph,
        unwritten,
        unwritten,
        stage,
        k[Dop853.STAGES],
        combination(graph, Dop853.ERROR5, k),
        combination(graph, Dop853.ERROR3, k));
  }

  private static int[] combination(Graph graph, double[] weights, int[][] k) {
    int[] sum = new int[k[0].length];
    for (int i = 0; i < sum.length; i++) {
      for (int s = 0; s < weights.length; s++) {
        sum[i] = graph.add(sum[i], graph.multiply(graph.constant(weights[s]), k[s][i]));
      }
    }
    return sum;
  }
}
