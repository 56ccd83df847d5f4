package separatrix.internal.flow;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import separatrix.flow.JavaFlow;
import separatrix.flow.Tangent;
import separatrix.flow.VectorField;

/** A vector field written in Java. */
public final class LambdaFlow implements Evaluated, JavaFlow {
  private final Description description;
  private final double[] parameters;
  private final VectorField.WithParameters equations;
  private final Tangent.@Nullable WithParameters derivative;
  private final boolean backward;

  /** The user's code, which can be sent to another machine. */
  public record Code(
      VectorField.WithParameters equations, Tangent.@Nullable WithParameters derivative)
      implements Serializable {
    /** Returns the flow forward in time, without calling the code. */
    public LambdaFlow flow(Description description) {
      return new LambdaFlow(description, equations, derivative, false);
    }
  }

  private LambdaFlow(
      Description description,
      VectorField.WithParameters equations,
      Tangent.@Nullable WithParameters derivative,
      boolean backward) {
    this.description = description;
    parameters = description.parameterValues();
    this.equations = equations;
    this.derivative = derivative;
    this.backward = backward;
  }

  public static LambdaFlow of(int n, VectorField equations) {
    Objects.requireNonNull(equations, "the vector field is null");
    return of(n, (x, p, dx) -> equations.apply(x, dx));
  }

  public static LambdaFlow of(int n, VectorField.WithParameters equations) {
    Objects.requireNonNull(equations, "the vector field is null");
    return new LambdaFlow(Description.of("ode", Description.numbered(n)), equations, null, false);
  }

  public Code code() {
    return new Code(equations, derivative);
  }

  @Override
  public Description description() {
    return description;
  }

  @Override
  public LambdaFlow describedAs(Description other) {
    return new LambdaFlow(other, equations, derivative, backward);
  }

  @Override
  public LambdaFlow with(String name, double value) {
    return (LambdaFlow) Evaluated.super.with(name, value);
  }

  @Override
  public LambdaFlow withNames(String... names) {
    return describedAs(description.named(names));
  }

  @Override
  public LambdaFlow withParameter(String name, double value) {
    return describedAs(description.declaring(name, value));
  }

  @Override
  public LambdaFlow withInitialState(double... x) {
    return describedAs(description.withInitialState(checked("the initial state", x)));
  }

  @Override
  public LambdaFlow withTangent(Tangent tangent) {
    return withTangent((x, p, v, dv) -> tangent.apply(x, v, dv));
  }

  @Override
  public LambdaFlow withTangent(Tangent.WithParameters tangent) {
    LambdaFlow flow = new LambdaFlow(description, equations, tangent, backward);
    Claims.tangent(flow);
    return flow;
  }

  @Override
  public Field evaluator() {
    return new LambdaField(description, parameters, equations, derivative, backward);
  }

  @Override
  public Dynamics reversed() {
    return new LambdaFlow(description, equations, derivative, !backward);
  }

  @Override
  public String toString() {
    return description.summary();
  }
}
