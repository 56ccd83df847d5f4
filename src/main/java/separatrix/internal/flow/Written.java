package separatrix.internal.flow;

import separatrix.flow.Observable;

/** An expression in the guise of a lambda, so that one method serves every mixture of the two. */
public record Written(String expression) implements Observable {
  public static Observable of(String expression) {
    return new Written(expression);
  }

  /** Returns what the user gave, whichever it was. */
  public static Quantity quantity(Observable observable) {
    return observable instanceof Written written
        ? new Quantity.Text(written.expression)
        : new Quantity.Code(observable);
  }

  @Override
  public double at(double[] x) {
    throw new IllegalStateException(expression + " has no value until it meets a flow");
  }
}
