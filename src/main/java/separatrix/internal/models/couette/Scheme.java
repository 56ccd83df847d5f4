package separatrix.internal.models.couette;

/**
 * A step for x′ = N(x) − λ x with diagonal λ. It acts on blocks, the state and then its tangents,
 * by one linear rule, so the tangents are the exact derivatives of the discrete map.
 */
interface Scheme {
  /** N for each block of x. */
  interface Explicit {
    void apply(double[][] x, double[][] out);
  }

  /** Where a step begins, with N there and one step earlier; at the start {@code last} is 0. */
  record Origin(double[][] x, double[][] now, double[][] earlier, double last) {}

  /** Writes the end of a step of length h into each block of {@code out}. */
  void step(double h, Origin from, double[][] out);

  /** Estimates the error of the first n entries in the step just taken, given N at its end. */
  double error(Origin from, double[] end, int n);

  /** The schemes that a flow may name. */
  enum Kind {
    EXPONENTIAL(2.0),
    ADAMS_BASHFORTH(0.4);

    /** It is stable up to about this many radians of the fastest wave in one step. */
    final double radians;

    Kind(double radians) {
      this.radians = radians;
    }

    Scheme create(double[] decay, double step, int blocks, Explicit explicit) {
      return this == EXPONENTIAL
          ? new Exponential(decay, step, blocks, explicit)
          : new AdamsBashforth(decay, blocks, explicit);
    }
  }
}
