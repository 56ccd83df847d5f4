package separatrix.internal.equations;

/** Generated code that reads some of its arrays and writes others. */
public interface Routine {
  /**
   * Runs on array 0, array 1 and the arrays from 2 on.
   *
   * @param memory from {@link Program#memory}
   */
  void run(double[] memory, double argument, double[] first, double[] second, double[][] more);
}
