package separatrix.internal.models;

import java.util.Map;
import java.util.Random;
import separatrix.internal.flow.Description;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.flow.TextFlow;
import separatrix.internal.linear.Vectors;

/**
 * Waleffe's sinusoidal shear flow between free-slip plates: the Galerkin projection of the
 * Navier–Stokes equations on 17 modes, written out as text.
 */
public final class Waleffe {
  private static final long SEED = 1;
  private static final String TEXT = ShearModes.equations();

  private Waleffe() {}

  public static Dynamics flow() {
    TextFlow flow = TextFlow.parse(TEXT);
    return flow.describedAs(
        flow.description()
            .withName("waleffe")
            .withRecipe(new Description.Recipe("waleffe", Map.of("text", TEXT)))
            .withEdge(Waleffe::edge));
  }

  private static Description.Edge edge(Dynamics flow) {
    double[] calm = new double[flow.dimension()];
    calm[0] = 1;
    double[] wild = new double[calm.length];
    Random random = new Random(SEED);
    for (int i = 0; i < wild.length; i++) {
      wild[i] = random.nextGaussian();
    }
    Vectors.scale(wild, 0.2 / Vectors.norm(wild));
    // Shifted by Lz/2, it leads to the twin with x2 < 0.
    for (int mode : new int[] {2, 3, 5, 7, 8, 9, 11, 12, 14, 16, 17}) {
      wild[mode - 1] = -wild[mode - 1];
    }
    wild[0] += 1;
    return new Description.Edge(calm, wild, "x1 < 0.45", null, 0, "x4");
  }
}
