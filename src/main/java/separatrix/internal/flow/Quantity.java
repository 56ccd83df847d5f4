package separatrix.internal.flow;

import java.io.Serializable;
import separatrix.flow.Observable;

/** An observable as the user gave it, before it meets a flow. */
public sealed interface Quantity extends Serializable {
  Scalar on(Dynamics flow);

  /** An expression. */
  record Text(String expression) implements Quantity {
    @Override
    public Scalar on(Dynamics flow) {
      return flow.scalar(expression);
    }

    @Override
    public String toString() {
      return expression;
    }
  }

  /** A lambda. */
  record Code(Observable observable) implements Quantity {
    @Override
    public Scalar on(Dynamics flow) {
      return flow.scalar(observable);
    }

    @Override
    public String toString() {
      return "<lambda>";
    }
  }
}
