package separatrix.internal.flow;

import separatrix.flow.VectorField;
import separatrix.internal.linear.Vectors;

/** A vector field written in Java. */
public record LambdaFlow(Description description, VectorField equations) implements Dynamics {
  public static LambdaFlow of(int n, VectorField equations) {
    return new LambdaFlow(Description.of("ode", Description.numbered(n)), equations);
  }

  @Override
  public Dynamics describedAs(Description other) {
    return new LambdaFlow(other, equations);
  }

  @Override
  public void velocity(double[] x, double[] dx) {
    equations.apply(x, dx);
  }

  @Override
  public Stepper stepper(Load load) {
    return Steppers.adaptive(this, new PlainRates(this, load), null, load);
  }

  @Override
  public Scalar scalar(String expression) {
    int index = variables().indexOf(expression);
    if (index < 0) {
      throw new IllegalArgumentException(
          "no variable " + expression + "; this flow has " + description.listVariables());
    }
    return scalar(x -> x[index]);
  }

  @Override
  public Dynamics reversed() {
    VectorField forward = equations;
    return new LambdaFlow(
        description,
        (x, dx) -> {
          forward.apply(x, dx);
          Vectors.scale(dx, -1);
        });
  }
}
