package separatrix.invariant;

/** Says why no equilibrium or periodic orbit was found, and keeps the best guess. */
public final class SearchFailedException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  /** The best state. */
  private final double[] state;

  /** Its period. */
  private final double period;

  /** Its residual. */
  private final double residual;

  /** Reports a failure. A number that the search never came to is NaN. */
  public SearchFailedException(String message, double[] state, double period, double residual) {
    super(message);
    this.state = state.clone();
    this.period = period;
    this.residual = residual;
  }

  /** Returns the best state found, from which another search may start. */
  public double[] bestGuess() {
    return state.clone();
  }

  /** Returns the period that goes with it, or NaN. */
  public double period() {
    return period;
  }

  /** Returns its residual, relative to the size of the state, or NaN. */
  public double residual() {
    return residual;
  }
}
