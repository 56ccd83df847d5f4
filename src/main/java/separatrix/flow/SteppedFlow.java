package separatrix.flow;

/**
 * A flow known only through a {@link TimeStepper}. Its vector field and its tangents are finite
 * differences, and it runs forward only.
 *
 * <pre>{@code
 * timeStepper(3, (x, t) -> solver.run(x, t)).withNames("x", "y", "z").threadSafe()
 * }</pre>
 */
public interface SteppedFlow extends Flow {
  /** Names the variables, which are otherwise x1 … xn. */
  SteppedFlow withNames(String... names);

  /** Declares the next entry of the lambda's {@code p}, with its name and value. */
  SteppedFlow withParameter(String name, double value);

  /** Sets {@link #initialState()}. */
  SteppedFlow withInitialState(double... x);

  /**
   * Declares that the code takes only whole steps of this size. It is then asked for multiples of
   * the step alone, and other times are interpolated.
   */
  SteppedFlow withTimeStep(double step);

  /** Declares that the code may be called from several threads at once. Otherwise it never is. */
  SteppedFlow threadSafe();

  @Override
  SteppedFlow with(String name, double value);
}
