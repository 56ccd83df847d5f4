package separatrix.internal.flow;

import static separatrix.internal.equations.Program.UNWRITTEN;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import separatrix.internal.equations.Equations;
import separatrix.internal.equations.Expression;
import separatrix.internal.equations.Factoring;
import separatrix.internal.equations.Graph;
import separatrix.internal.equations.Op;
import separatrix.internal.equations.Program;
import separatrix.internal.equations.Series;

/**
 * The programs of one system of equations in one direction of time, each compiled when it is first
 * needed. All values of the parameters share them.
 */
final class TextCode {
  /** Past this many nodes a stage, a step that is written out overflows the registers and loses. */
  private static final int LARGEST_FUSED = 200;

  private final Equations equations;
  private final boolean clocked;
  private final boolean backward;
  private final int n;
  private final Recent<Program> programs = new Recent<>(16);
  private final Recent<Stepping> steppings = new Recent<>(16);
  private final Recent<Observables.Code> observables = new Recent<>(64);

  /**
   * Prepares to compile.
   *
   * @param clocked whether time is a last variable; otherwise it is 0
   */
  TextCode(Equations equations, boolean clocked, boolean backward) {
    this.equations = equations;
    this.clocked = clocked;
    this.backward = backward;
    n = equations.variables().size() + (clocked ? 1 : 0);
  }

  /** The rates of one load, and for a small system its whole step. */
  record Stepping(Program rates, @Nullable Program trial) {}

  /** Returns the program that writes f of array 0 into array 1. */
  Program velocity() {
    return programs.get(
        "velocity",
        () -> {
          Graph graph = new Graph();
          return new Program(graph, UNWRITTEN, field(graph));
        });
  }

  /** Returns the program that writes Df(array 0) · array 1 into array 2. */
  Program tangent() {
    return programs.get(
        "tangent",
        () -> {
          Graph graph = new Graph();
          Series series = new Series(graph, (array, i, k) -> graph.input(1, i));
          return new Program(graph, UNWRITTEN, UNWRITTEN, series.coefficients(field(graph), 1));
        });
  }

  /** Returns the rates of a curve's Taylor coefficients 0 … order, which lie in blocks. */
  Program series(int order) {
    return programs.get(
        "series" + order,
        () -> {
          Graph graph = new Graph();
          int[] field = field(graph);
          int[] rates = Arrays.copyOf(field, n * (order + 1));
          Series series = new Series(graph, (array, i, k) -> graph.input(0, k * n + i));
          for (int k = 1; k <= order; k++) {
            System.arraycopy(series.coefficients(field, k), 0, rates, k * n, n);
          }
          return new Program(graph, UNWRITTEN, rates);
        });
  }

  Observables.Code observable(String text, Description description) {
    return observables.get(
        text,
        () -> {
          Expression parsed =
              equations.expression(
                  text, name -> Observables.unknown(name, description, equations.auxiliaries()));
          if (parsed.reads(n)) {
            throw new IllegalArgumentException(
                text
                    + " uses t, which is no part of this flow's state; call forced(period), or add a clock such as tau' = 1");
          }
          Observables.warn(parsed.warnings());
          return new Observables.Code(text, parsed);
        });
  }

  /** Returns the code for a load, whose integrand, if it is an observable, is this expression. */
  Stepping stepping(Load load, @Nullable Expression integrand) {
    String kind = load.integrand() == null ? "" : "speed";
    String key = load.tangents() + (integrand == null ? kind : integrand.fingerprint());
    return steppings.get(
        key,
        () -> {
          Graph graph = new Graph();
          Graph draft = new Graph();
          int[] rates = rowByRow(graph, draft, rates(draft, load, integrand), load.stride(n));
          return new Stepping(
              new Program(graph, UNWRITTEN, rates),
              graph.size() + 8 * rates.length <= LARGEST_FUSED
                  ? Dop853Code.compile(graph, rates)
                  : null);
        });
  }

  private int[] rates(Graph graph, Load load, @Nullable Expression integrand) {
    int stride = load.stride(n);
    int[] block = Arrays.copyOf(field(graph), stride);
    if (integrand != null) {
      block[n] = copy(graph, integrand.graph(), integrand.node())[0];
    } else if (stride > n) {
      int squares = Graph.ZERO;
      for (int i = 0; i < n; i++) {
        squares = graph.add(squares, graph.multiply(block[i], block[i]));
      }
      block[n] = graph.apply(Op.SQRT, squares);
    }
    int[] rates = Arrays.copyOf(block, stride * (1 + load.tangents()));
    for (int from = stride; from < rates.length; from += stride) {
      int start = from;
      Series series = new Series(graph, (array, i, k) -> graph.input(0, start + i));
      System.arraycopy(series.coefficients(block, 1), 0, rates, from, stride);
      if (integrand == null && stride > n) {
        int dot = Graph.ZERO;
        for (int i = 0; i < n; i++) {
          dot = graph.add(dot, graph.multiply(block[i], rates[from + i]));
        }
        // At rest this is 0/tiny, with no branch.
        rates[from + n] = graph.divide(dot, graph.add(block[n], graph.constant(1e-300)));
      }
    }
    return rates;
  }

  /** Copies rates so that each stands beside its derivatives, with which it shares most work. */
  private static int[] rowByRow(Graph into, Graph from, int[] rates, int stride) {
    int blocks = rates.length / stride;
    int[] rows = new int[rates.length];
    Arrays.setAll(rows, i -> rates[i % blocks * stride + i / blocks]);
    int[] copies = into.copyInOrder(from, rows);
    Arrays.setAll(rows, i -> copies[i % stride * blocks + i / stride]);
    return rows;
  }

  private int[] field(Graph graph) {
    int[] field =
        Arrays.copyOf(Factoring.of(graph, copy(graph, equations.graph(), equations.field())), n);
    if (clocked) {
      field[n - 1] = Graph.ONE;
    }
    for (int i = 0; backward && i < n; i++) {
      field[i] = graph.negate(field[i]);
    }
    return field;
  }

  private int[] copy(Graph graph, Graph from, int... roots) {
    return graph.copy(from, roots, (array, i) -> i < n ? graph.input(0, i) : Graph.ZERO);
  }
}
