package separatrix.internal.flow;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import separatrix.flow.Tangent;
import separatrix.flow.VectorField;
import separatrix.internal.linear.Vectors;

/**
 * Calls a user's lambdas for one thread. They get copies, so they may change what they read, and an
 * entry that they leave unset is an error.
 */
final class LambdaField implements Field {
  /** A NaN that no arithmetic makes. */
  private static final long UNSET = 0x7ff8_0000_5e9a_7a71L;

  private final Description description;
  private final double[] parameters;
  private final VectorField.WithParameters equations;
  private final Tangent.@Nullable WithParameters derivative;
  private final boolean backward;
  private final double[] state;
  private final double[] p;
  private final double[] spare;

  LambdaField(
      Description description,
      double[] parameters,
      VectorField.WithParameters equations,
      Tangent.@Nullable WithParameters derivative,
      boolean backward) {
    this.description = description;
    this.parameters = parameters;
    this.equations = equations;
    this.derivative = derivative;
    this.backward = backward;
    state = new double[description.variables().size()];
    spare = new double[state.length];
    p = new double[parameters.length];
  }

  @Override
  public void velocity(double[] x, double[] dx) {
    System.arraycopy(x, 0, state, 0, state.length);
    call(null, dx);
  }

  @Override
  public void tangent(double[] x, double[] v, double[] dv) {
    int n = state.length;
    if (derivative != null) {
      System.arraycopy(x, 0, state, 0, n);
      System.arraycopy(v, 0, spare, 0, n);
      call(derivative, dv);
      return;
    }
    double h = Differences.step(x, v, description.scales());
    if (Double.isInfinite(h)) {
      Arrays.fill(dv, 0);
      return;
    }
    for (int i = 0; i < n; i++) {
      state[i] = x[i] + h * v[i];
    }
    call(null, dv);
    for (int i = 0; i < n; i++) {
      state[i] = x[i] - h * v[i];
    }
    call(null, spare);
    double factor = 0.5 / h;
    for (int i = 0; i < n; i++) {
      dv[i] = (dv[i] - spare[i]) * factor;
    }
  }

  private void call(Tangent.@Nullable WithParameters tangent, double[] out) {
    System.arraycopy(parameters, 0, p, 0, p.length);
    Arrays.fill(out, Double.longBitsToDouble(UNSET));
    try {
      if (tangent == null) {
        equations.apply(state, p, out);
      } else {
        tangent.apply(state, p, spare, out);
      }
    } catch (ArrayIndexOutOfBoundsException e) {
      throw outOfBounds(description, e);
    }
    for (int i = 0; i < state.length; i++) {
      if (Double.isNaN(out[i]) && Double.doubleToRawLongBits(out[i]) == UNSET) {
        throw new IllegalArgumentException(
            "the lambda did not assign %s[%s]; assign all %s entries, with 0 for a constant"
                .formatted(tangent == null ? "dx" : "dv", i, state.length));
      }
    }
    if (backward) {
      Vectors.scale(out, -1);
    }
  }

  /** Explains the usual causes of an index out of bounds in a user's lambda. */
  static IllegalArgumentException outOfBounds(Description description, RuntimeException cause) {
    return new IllegalArgumentException(
        ("the lambda failed (%s). This flow has %s variables and %s parameters, indexed from 0;"
                + " check the dimension, and declare each entry of p by withParameter")
            .formatted(
                cause.getMessage(),
                description.variables().size(),
                description.parameters().size()),
        cause);
  }
}
