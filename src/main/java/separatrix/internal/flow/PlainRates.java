package separatrix.internal.flow;

import separatrix.internal.linear.Vectors;

/** Rates from a flow's field and tangent, a block at a time. One instance serves one thread. */
public final class PlainRates implements Rates {
  private final Field field;
  private final Load load;
  private final double[] x;
  private final double[] dx;
  private final double[] v;
  private final double[] dv;

  public PlainRates(Dynamics flow, Load load) {
    field = flow.evaluator();
    this.load = load;
    int n = flow.dimension();
    x = new double[n];
    dx = new double[n];
    v = new double[n];
    dv = new double[n];
  }

  @Override
  public void apply(double[] y, double[] dy) {
    int n = x.length;
    if (y.length == n) {
      field.velocity(y, dy);
      return;
    }
    System.arraycopy(y, 0, x, 0, n);
    if (load.tangents() == 0) {
      field.velocity(x, dx);
    } else {
      System.arraycopy(y, load.stride(n), v, 0, n);
      field.velocityAndTangent(x, v, dx, dv);
    }
    System.arraycopy(dx, 0, dy, 0, n);
    Integrand integrand = load.integrand();
    if (integrand != null) {
      dy[n] = integrand instanceof Integrand.Of of ? of.scalar().value(x) : Vectors.norm(dx);
    }
    for (int block = 1; block <= load.tangents(); block++) {
      int from = block * load.stride(n);
      if (block > 1) {
        System.arraycopy(y, from, v, 0, n);
        field.tangent(x, v, dv);
      }
      System.arraycopy(dv, 0, dy, from, n);
      if (integrand instanceof Integrand.Of of) {
        dy[from + n] = of.scalar().derivative(x, v);
      } else if (integrand != null) {
        dy[from + n] = dy[n] > 0 ? Vectors.dot(dx, dv) / dy[n] : 0;
      }
    }
  }
}
