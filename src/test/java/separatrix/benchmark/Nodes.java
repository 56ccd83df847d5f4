package separatrix.benchmark;

import java.util.Arrays;
import separatrix.flow.Leg;

/** Points along one orbit, with the time from each to the next. */
record Nodes(double[][] states, double[] steps) {
  static Nodes of(Leg orbit, int pieces) {
    double step = orbit.time() / pieces;
    double[][] states = new double[pieces + 1][];
    Arrays.setAll(states, i -> i == pieces ? orbit.end() : orbit.at(i * step));
    double[] steps = new double[pieces];
    Arrays.fill(steps, step);
    return new Nodes(states, steps);
  }

  double[] end() {
    return states[steps.length];
  }
}
