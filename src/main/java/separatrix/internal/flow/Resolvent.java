package separatrix.internal.flow;

/**
 * Applies (σ − J)⁻¹ for a few complex shifts σ, where J is near a flow's Jacobian. A poor J costs
 * iterations and never accuracy. One instance serves one thread.
 */
public interface Resolvent {
  /** Forgets what it has learnt of the Jacobian's structure. */
  default void reset() {}

  /** Takes J at x, and the shifts, each as its real and then its imaginary part. */
  void prepare(double[] x, double[] shifts);

  /**
   * Solves in place, and returns false if it cannot. Rows 2k and 2k + 1 hold the real and imaginary
   * parts for the k-th shift, in the n entries that begin at {@code from}.
   */
  boolean solve(double[][] rows, int from);

  /** Returns its work so far, in evaluations of a simple field of the flow's size. */
  default double work() {
    return 0;
  }

  /** Divides one entry of the k-th pair of rows by a complex number. */
  static void divide(double[][] rows, int k, int i, double real, double imaginary) {
    double a = rows[2 * k][i];
    double b = rows[2 * k + 1][i];
    double factor = 1 / (real * real + imaginary * imaginary);
    rows[2 * k][i] = (a * real + b * imaginary) * factor;
    rows[2 * k + 1][i] = (b * real - a * imaginary) * factor;
  }
}
