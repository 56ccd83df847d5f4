package separatrix.benchmark;

import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.linear.Vectors;

/** A flow for commons-math3: the state, then its tangents, then the arclength if it is wanted. */
final class Variational implements FirstOrderDifferentialEquations {
  private final Dynamics flow;
  private final int tangents;
  private final boolean arclength;
  private final double[] x;
  private final double[] v;
  private final double[] rate;

  Variational(Dynamics flow, int tangents, boolean arclength) {
    this.flow = flow;
    this.tangents = tangents;
    this.arclength = arclength;
    x = new double[flow.dimension()];
    v = x.clone();
    rate = x.clone();
  }

  @Override
  public int getDimension() {
    return (1 + tangents) * x.length + (arclength ? 1 : 0);
  }

  @Override
  public void computeDerivatives(double t, double[] y, double[] dy) {
    int n = x.length;
    System.arraycopy(y, 0, x, 0, n);
    flow.velocity(x, rate);
    System.arraycopy(rate, 0, dy, 0, n);
    if (arclength) {
      dy[dy.length - 1] = Vectors.norm(rate);
    }
    for (int k = 1; k <= tangents; k++) {
      System.arraycopy(y, k * n, v, 0, n);
      flow.tangent(x, v, rate);
      System.arraycopy(rate, 0, dy, k * n, n);
    }
  }
}
