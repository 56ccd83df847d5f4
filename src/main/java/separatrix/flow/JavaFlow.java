package separatrix.flow;

/**
 * A vector field written in Java.
 *
 * <pre>{@code
 * ode(2, (x, p, dx) -> { dx[0] = x[1]; dx[1] = p[0] * (1 - x[0] * x[0]) * x[1] - x[0]; })
 *     .withParameter("mu", 1).withNames("x", "y").withInitialState(2, 0)
 * }</pre>
 */
public interface JavaFlow extends Flow {
  /** Names the variables, which are otherwise x1 … xn. */
  JavaFlow withNames(String... names);

  /** Declares the next entry of the lambda's {@code p}, with its name and value. */
  JavaFlow withParameter(String name, double value);

  /** Sets {@link #initialState()}. */
  JavaFlow withInitialState(double... x);

  /** Gives the exact derivative, which is checked against finite differences and replaces them. */
  JavaFlow withTangent(Tangent tangent);

  /** Gives the exact derivative by the state. Declare the parameters first. */
  JavaFlow withTangent(Tangent.WithParameters tangent);

  @Override
  JavaFlow with(String name, double value);
}
