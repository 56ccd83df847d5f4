package separatrix.internal.equations;

import static separatrix.internal.equations.Graph.ONE;
import static separatrix.internal.equations.Graph.ZERO;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Rewrites expressions to need fewer multiplications: a product's fixed factors become one, and
 * common factors leave a sum, so that a·x·y + b·x·z becomes x·(a·y + b·z). Terms that are no
 * products keep their brackets, which may be there to keep a small difference accurate.
 */
public final class Factoring {
  /** The terms among which common factors are sought, at a cost that grows as their square. */
  private static final int BATCH = 48;

  private final Graph graph;
  private final int[] uses;

  /** A node is its weight, which does not vary, times its core. */
  private final int[] weight;

  private final int[] core;

  /** For a sum, the outermost sum that it is a part of; negative if it is subtracted there. */
  private final int[] outermost;

  private final Map<Integer, List<Term>> terms = new HashMap<>();

  private record Term(int weight, int first, int second) {}

  private Factoring(Graph graph) {
    this.graph = graph;
    uses = new int[graph.size()];
    weight = new int[graph.size()];
    core = new int[graph.size()];
    outermost = new int[graph.size()];
  }

  /** Returns nodes that equal the roots, up to rounding. */
  public static int[] of(Graph graph, int[] roots) {
    Factoring factoring = new Factoring(graph);
    factoring.survey(roots);
    for (int node = 0; node < factoring.uses.length; node++) {
      if (factoring.uses[node] > 0) {
        factoring.split(node);
      }
    }
    int[] factored = new int[roots.length];
    for (int i = 0; i < roots.length; i++) {
      factored[i] = factoring.whole(roots[i]);
    }
    return factored;
  }

  private void survey(int[] roots) {
    for (int root : roots) {
      uses[root]++;
    }
    for (int node = uses.length - 1; node >= 0; node--) {
      if (uses[node] != 1 || outermost[node] == 0) {
        outermost[node] = node;
      }
      for (int k = 0; uses[node] > 0 && k < graph.op(node).arity(); k++) {
        int operand = graph.operand(node, k);
        uses[operand]++;
        if (isSum(node) && isSum(operand)) {
          outermost[operand] = subtracts(node, k) ? -outermost[node] : outermost[node];
        }
      }
    }
  }

  private boolean isSum(int node) {
    return graph.op(node) == Op.ADD || graph.op(node) == Op.SUBTRACT;
  }

  private boolean subtracts(int sum, int k) {
    return k == 1 && graph.op(sum) == Op.SUBTRACT;
  }

  private int whole(int node) {
    return graph.multiply(weight[node], core[node]);
  }

  private void split(int node) {
    int a = graph.operand(node, 0);
    int b = graph.operand(node, 1);
    Op op = graph.op(node);
    weight[node] = ONE;
    if (!graph.varies(node)) {
      weight[node] = node;
      core[node] = ONE;
    } else if (op.arity() == 0) {
      core[node] = node;
    } else if (op == Op.MULTIPLY || op == Op.DIVIDE) {
      weight[node] = graph.apply(op, weight[a], weight[b]);
      core[node] = graph.apply(op, core[a], core[b]);
    } else if (op == Op.NEGATE) {
      weight[node] = graph.negate(weight[a]);
      core[node] = core[a];
    } else if (isSum(node)) {
      int rest = graph.apply(op, setAside(node, 0), setAside(node, 1));
      core[node] = outermost[node] == node && terms.containsKey(node) ? gather(node, rest) : rest;
    } else {
      core[node] = graph.apply(op, whole(a), whole(b), whole(graph.operand(node, 2)));
    }
  }

  /** Moves an operand that is a product to its outermost sum, and returns what remains of it. */
  private int setAside(int sum, int k) {
    int node = graph.operand(sum, k);
    if (graph.op(node) != Op.MULTIPLY || !graph.varies(node)) {
      return whole(node);
    }
    boolean negative = subtracts(sum, k) != outermost[sum] < 0;
    int factor = negative ? graph.negate(weight[node]) : weight[node];
    int product = core[node];
    terms
        .computeIfAbsent(Math.abs(outermost[sum]), unused -> new ArrayList<>())
        .add(
            graph.op(product) == Op.MULTIPLY && uses[node] == 1
                ? new Term(factor, graph.operand(product, 0), graph.operand(product, 1))
                : new Term(factor, product, ONE));
    return ZERO;
  }

  private int gather(int sum, int rest) {
    List<Term> products = terms.getOrDefault(sum, List.of());
    int total = rest;
    for (int from = 0; from < products.size(); from += BATCH) {
      List<Term> left = products.subList(from, Math.min(from + BATCH, products.size()));
      while (!left.isEmpty()) {
        int common = commonest(left);
        int bracket = ZERO;
        List<Term> others = new ArrayList<>();
        for (Term term : left) {
          if (term.first == common || term.second == common) {
            int inner = term.first == common ? term.second : term.first;
            bracket = graph.add(bracket, graph.multiply(term.weight, inner));
          } else {
            others.add(term);
          }
        }
        total = graph.add(total, graph.multiply(common, bracket));
        left = others;
      }
    }
    return total;
  }

  private static int commonest(List<Term> products) {
    Map<Integer, Integer> counts = new HashMap<>();
    int best = ONE;
    int most = 0;
    for (Term term : products) {
      for (int factor : new int[] {term.first, term.second}) {
        int count = counts.getOrDefault(factor, 0) + 1;
        counts.put(factor, count);
        if (factor != ONE && count > most) {
          best = factor;
          most = count;
        }
      }
    }
    return best;
  }
}
