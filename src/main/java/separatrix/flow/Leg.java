package separatrix.flow;

/** A piece of a solution, with a clock of its own that starts at 0. */
public interface Leg {
  /** Returns the first state. */
  double[] start();

  /** Returns the last state. */
  double[] end();

  /** Returns the duration. */
  double time();

  /** Returns the state at a time from 0 to {@link #time()}. */
  double[] at(double t);
}
