package separatrix.internal.models;

import separatrix.internal.flow.Dynamics;
import separatrix.internal.flow.Field;

/** A {@link Network}'s field, for one thread: a pass over the nodes, and one over the edges. */
final class Coupled implements Field {
  private final Field node;
  private final int[] ends;
  private final int[] coupled;
  private final double strength;
  private final double[] state;
  private final double[] direction;
  private final double[] rate;

  Coupled(Dynamics node, int[] ends, int[] coupled, double strength) {
    this.node = node.evaluator();
    this.ends = ends;
    this.coupled = coupled;
    this.strength = strength;
    state = new double[node.dimension()];
    direction = new double[state.length];
    rate = new double[state.length];
  }

  @Override
  public void velocity(double[] x, double[] dx) {
    int d = state.length;
    for (int from = 0; from < x.length; from += d) {
      copy(x, from, state, 0, d);
      node.velocity(state, rate);
      copy(rate, 0, dx, from, d);
    }
    diffuse(x, dx);
  }

  @Override
  public void tangent(double[] x, double[] v, double[] dv) {
    int d = state.length;
    for (int from = 0; from < x.length; from += d) {
      copy(x, from, state, 0, d);
      copy(v, from, direction, 0, d);
      node.tangent(state, direction, rate);
      copy(rate, 0, dv, from, d);
    }
    diffuse(v, dv);
  }

  /** Takes up to three variables in a pass, since a large network's nodes lie outside the cache. */
  private void diffuse(double[] x, double[] dx) {
    int d = state.length;
    for (int from = 0; from < coupled.length; from += 3) {
      int count = coupled.length - from;
      int first = coupled[from];
      int second = count > 1 ? coupled[from + 1] : 0;
      int third = count > 2 ? coupled[from + 2] : 0;
      for (int e = 0; e < ends.length; e += 2) {
        int i = ends[e] * d;
        int j = ends[e + 1] * d;
        exchange(x, dx, i + first, j + first);
        if (count > 1) {
          exchange(x, dx, i + second, j + second);
        }
        if (count > 2) {
          exchange(x, dx, i + third, j + third);
        }
      }
    }
  }

  /** The difference comes first, so that a synchronous state stays so to the last bit. */
  private void exchange(double[] x, double[] dx, int i, int j) {
    double flux = strength * (x[j] - x[i]);
    dx[i] += flux;
    dx[j] -= flux;
  }

  /** For the usual node, a call of arraycopy would cost more than the node's own equations. */
  private static void copy(double[] source, int from, double[] target, int to, int length) {
    if (length == 2 || length == 3) {
      target[to] = source[from];
      target[to + 1] = source[from + 1];
      target[to + length - 1] = source[from + length - 1];
    } else {
      System.arraycopy(source, from, target, to, length);
    }
  }
}
