package separatrix.internal.equations;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Nodes of a graph, compiled. What depends on parameters alone is computed once, into the memory
 * that the routine takes, so other values of the parameters need no other code.
 */
public final class Program {
  /** The further arrays of a routine that takes two. */
  public static final double[][] NO_MORE = {};

  /** The outputs for an array that a routine only reads. */
  public static final int[] UNWRITTEN = {};

  private final Routine routine;
  private final Graph fixed = new Graph();
  private final int[] constants;
  private final int scratch;
  private volatile @Nullable Values last;

  private record Values(double[] parameters, double[] constants) {}

  /** Compiles a routine that writes the nodes {@code outputs[k]} into its array k. */
  public Program(Graph graph, int[]... outputs) {
    Bytecode code = new Bytecode(graph, outputs);
    List<Routine> parts = code.generate();
    routine = parts.size() == 1 ? parts.get(0) : new Sequence(parts.toArray(new Routine[0]));
    constants = fixed.copy(graph, code.constants(), fixed::input);
    scratch = code.scratch();
  }

  public Routine routine() {
    return routine;
  }

  /** Returns memory for runs at these parameters, by one thread. */
  public double[] memory(double[] parameters) {
    Values values = last;
    if (values == null || !Arrays.equals(values.parameters, parameters)) {
      values = new Values(parameters.clone(), fixed.evaluate(constants, parameters));
      last = values;
    }
    return Arrays.copyOf(values.constants, constants.length + scratch);
  }

  /** Runs with memory that other threads may be using too. */
  public void runShared(double[] memory, double[] first, double[] second, double[][] more) {
    routine.run(scratch == 0 ? memory : memory.clone(), 0, first, second, more);
  }

  private static final class Sequence implements Routine {
    private final Routine[] parts;

    Sequence(Routine[] parts) {
      this.parts = parts;
    }

    @Override
    public void run(
        double[] memory, double argument, double[] first, double[] second, double[][] more) {
      for (Routine part : parts) {
        part.run(memory, argument, first, second, more);
      }
    }
  }
}
