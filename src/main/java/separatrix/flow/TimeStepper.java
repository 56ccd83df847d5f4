package separatrix.flow;

import java.io.Serializable;

/** Anyone's simulation code. Its answer must depend on its arguments alone. */
@FunctionalInterface
public interface TimeStepper extends Serializable {
  /** Returns the state that {@code x} reaches after the time t &gt; 0. It may overwrite x. */
  double[] advance(double[] x, double t);

  /** Simulation code with parameters. */
  @FunctionalInterface
  interface WithParameters extends Serializable {
    /** Advances {@code x} by t. The parameters come in the order of their declaration. */
    double[] advance(double[] x, double[] p, double t);
  }
}
