package separatrix.internal.flow;

import org.jspecify.annotations.Nullable;

/**
 * What a stepper carries beside the state, and how accurately.
 *
 * @param tolerance the error allowed in one step, relative to a variable's scale plus its size; a
 *     stepper with a fixed time step ignores it
 */
public record Load(int tangents, @Nullable Integrand integrand, double tolerance) {
  /** The state alone, to nearly full precision. */
  public static final Load PLAIN = new Load(0, null, 1e-13);

  /** Returns the length of one block of {@link Stepper#values()} in a flow of dimension n. */
  public int stride(int n) {
    return integrand == null ? n : n + 1;
  }
}
