package separatrix.internal.models;

import separatrix.internal.flow.Dynamics;
import separatrix.internal.flow.TextFlow;

/** The Lorenz equations at their classical parameters. */
public final class Lorenz {
  private Lorenz() {}

  public static Dynamics flow() {
    TextFlow flow =
        TextFlow.parse(
            """
            par s=10, r=28, b=8/3
            x' = s*(y - x)
            y' = r*x - y - x*z
            z' = x*y - b*z
            init x=1, y=1, z=1
            """);
    return flow.describedAs(flow.description().withName("lorenz"));
  }
}
