package separatrix.models;

import separatrix.flow.Flow;

/**
 * Copies of one flow on the nodes of a graph: xᵢ′ = f(xᵢ) + coupling · Σⱼ (xⱼ − xᵢ), summed over
 * the neighbours of i. A state lists the nodes' states in turn, as x_0, y_0, x_1, y_1, …
 *
 * <pre>{@code
 * network(rossler(), new int[][] {{0, 1}, {1, 2}}).coupledThrough("x").with("coupling", 0.2)
 * }</pre>
 */
public interface NetworkFlow extends Flow {
  /** Couples only these variables of the node, in place of all. */
  NetworkFlow coupledThrough(String... variables);

  /** Returns the state in which every node has the given one. */
  double[] synchronous(double... nodeState);

  /** Returns one node's part of a state. */
  double[] node(double[] state, int index);

  @Override
  NetworkFlow with(String name, double value);
}
