package separatrix.internal.models;

import java.util.Arrays;
import java.util.List;
import separatrix.internal.flow.Description.Recipe;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.flow.StoredFlow;
import separatrix.internal.flow.TextFlow;
import separatrix.internal.models.couette.CouetteFlow;
import separatrix.internal.store.Damage;

/** Makes stored flows again. A new model adds its kind here. */
public final class Recipes {
  private Recipes() {}

  /** Returns the flow that a document describes, once it has matched the document's samples. */
  public static Dynamics rebuild(StoredFlow stored) {
    Recipe recipe =
        stored
            .recipe()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "its flow was Java code, which no file holds; give the flow again, after the path, as in load(path, flow)"));
    Dynamics flow = stored.dress(make(recipe, stored.dimension()));
    List<String> differences = stored.differences(flow);
    Damage.unless(
        differences.isEmpty(),
        "its flow is not the one that it was computed with: " + String.join("; ", differences));
    return flow;
  }

  /** A few characters of a recipe must not call up a flow far larger than the file's states. */
  private static Dynamics make(Recipe recipe, long dimension) {
    return switch (recipe.kind()) {
      case "ode" -> TextFlow.parse(recipe.arguments().getOrDefault("text", ""));
      case "waleffe" -> Waleffe.flow();
      case "kuramotoSivashinsky" -> {
        fits(2 * largest(recipe, "modes"), dimension);
        try {
          yield KuramotoSivashinsky.flow(recipe.arguments());
        } catch (NumberFormatException e) {
          throw new Damage("its flow's length and modes must be numbers");
        }
      }
      case "couette" -> {
        fits(largest(recipe, "kx") * largest(recipe, "ny") * largest(recipe, "kz") / 8, dimension);
        yield CouetteFlow.of(recipe);
      }
      case "network" -> {
        double nodes = largest(recipe, "edges") + 1;
        Damage.unless(
            !recipe.kind().equals(recipe.arguments().get("node")), "its network has no plain node");
        yield Network.of(
            recipe.arguments(),
            ofNode -> {
              Dynamics node = make(ofNode, dimension);
              fits(nodes * node.dimension(), dimension);
              return node;
            });
      }
      default ->
          throw new IllegalArgumentException(
              "this release knows no model " + recipe.kind() + "; use a newer Separatrix");
    };
  }

  private static double largest(Recipe recipe, String argument) {
    try {
      return Arrays.stream(recipe.arguments().getOrDefault(argument, "").split(" "))
          .mapToInt(Integer::parseInt)
          .max()
          .orElse(0);
    } catch (NumberFormatException e) {
      throw new Damage("its flow's " + argument + " must be whole numbers");
    }
  }

  private static void fits(double size, long dimension) {
    Damage.unless(size <= dimension, "its flow is larger than its states");
  }
}
