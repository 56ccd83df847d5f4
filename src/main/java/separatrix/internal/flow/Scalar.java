package separatrix.internal.flow;

import separatrix.flow.Observable;

/** An observable of one flow, with its derivative. It is safe to share by threads. */
public interface Scalar {
  /** Returns what an axis or a message calls it. */
  String label();

  double value(double[] x);

  /** Returns ∇g(x) · v. */
  double derivative(double[] x, double[] v);

  /** A user's lambda, differentiated by central differences. */
  record OfLambda(Observable observable, double[] scales) implements Scalar {
    @Override
    public String label() {
      return "observable";
    }

    @Override
    public double value(double[] x) {
      return observable.at(x.clone());
    }

    @Override
    public double derivative(double[] x, double[] v) {
      double[] slope = new double[1];
      Differences.directional((y, out) -> out[0] = observable.at(y), x, v, scales, slope);
      return slope[0];
    }
  }
}
