package separatrix.internal.models.couette;

import org.jspecify.annotations.Nullable;
import separatrix.internal.flow.Integrand;
import separatrix.internal.flow.Scalar;

/** The explicit part of the equations for a state and its tangents: advection, and an integrand. */
final class Forcing implements Scheme.Explicit {
  private final CouetteFlow flow;
  private final @Nullable Integrand integrand;
  private final double[] decay;
  private final double[] state;
  private final double[] tangent;

  Forcing(CouetteFlow flow, @Nullable Integrand integrand) {
    this.flow = flow;
    this.integrand = integrand;
    decay = flow.decay();
    state = new double[decay.length];
    tangent = new double[decay.length];
  }

  @Override
  public void apply(double[][] x, double[][] out) {
    Advection advection = flow.advection();
    advection.ofState(x[0], out[0], x.length > 1);
    for (int b = 1; b < x.length; b++) {
      advection.ofTangent(x[b], out[b]);
    }
    if (integrand instanceof Integrand.Of of) {
      observe(of.scalar(), x, out);
    } else if (integrand != null) {
      measureSpeed(x, out);
    }
  }

  private void observe(Scalar scalar, double[][] x, double[][] out) {
    int n = decay.length;
    System.arraycopy(x[0], 0, state, 0, n);
    out[0][n] = scalar.value(state);
    for (int b = 1; b < x.length; b++) {
      System.arraycopy(x[b], 0, tangent, 0, n);
      out[b][n] = scalar.derivative(state, tangent);
    }
  }

  private void measureSpeed(double[][] x, double[][] out) {
    int n = decay.length;
    damp(out[0], decay, x[0], state);
    double speed = Math.sqrt(Sums.dot(state, state, n));
    out[0][n] = speed;
    for (int b = 1; b < x.length; b++) {
      damp(out[b], decay, x[b], tangent);
      out[b][n] = speed == 0 ? 0 : Sums.dot(state, tangent, n) / speed;
    }
  }

  /** Writes the whole velocity, N − λ x. */
  static void damp(double[] explicit, double[] decay, double[] x, double[] out) {
    for (int i = 0; i < decay.length; i++) {
      out[i] = explicit[i] - decay[i] * x[i];
    }
  }
}
