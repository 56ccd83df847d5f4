package separatrix.internal.flow;

/** A flow whose field needs work arrays, so that a single call makes an evaluator of its own. */
public interface Evaluated extends Dynamics {
  @Override
  Field evaluator();

  @Override
  default void velocity(double[] x, double[] dx) {
    evaluator().velocity(x, dx);
  }

  @Override
  default void tangent(double[] x, double[] v, double[] dv) {
    evaluator().tangent(x, v, dv);
  }
}
