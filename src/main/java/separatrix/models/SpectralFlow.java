package separatrix.models;

import java.util.function.DoubleUnaryOperator;
import separatrix.flow.Flow;

/**
 * A partial differential equation for a function u(x) with period L and mean 0. Its variables are
 * a1, b1, a2, b2, … in u = Σ aₘ cos(2πmx/L) + bₘ sin(2πmx/L).
 *
 * <pre>{@code
 * var ks = kuramotoSivashinsky(22, 31);
 * var later = ks.advance(ks.state(x -> Math.sin(2 * Math.PI * x / 22)), 10);
 * ks.u(later, 5.5)
 * }</pre>
 */
public interface SpectralFlow extends Flow {
  /** Returns the state of a function on 0 ≤ x &lt; L, less the modes that the flow lacks. */
  double[] state(DoubleUnaryOperator u);

  /** Returns a state's function at the point x. */
  double u(double[] state, double x);

  @Override
  SpectralFlow with(String name, double value);
}
