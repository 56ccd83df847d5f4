package separatrix.internal.flow;

/** Tries one step of {@link Dop853}. */
@FunctionalInterface
public interface Trial {
  /**
   * Steps by h from y, whose slope is dy, and writes four rows: the end, its slope, and the error
   * estimates of orders 5 and 3 divided by h. Any further rows are its own to use.
   */
  void attempt(double h, double[] y, double[] dy, double[][] out);
}
