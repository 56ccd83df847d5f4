package separatrix.internal.models;

import separatrix.internal.flow.Dynamics;
import separatrix.internal.flow.TextFlow;

/** The Rössler equations at their classical parameters. */
public final class Rossler {
  private Rossler() {}

  public static Dynamics flow() {
    TextFlow flow =
        TextFlow.parse(
            """
            par a=0.2, b=0.2, c=5.7
            x' = -y - z
            y' = x + a*y
            z' = b + z*(x - c)
            init x=1, y=1, z=0
            """);
    return flow.describedAs(flow.description().withName("rossler"));
  }
}
