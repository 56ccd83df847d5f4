package separatrix.internal.flow;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import separatrix.internal.linear.Vectors;

/**
 * All that is known of a flow besides its equations.
 *
 * @param scales each variable's typical size, against which errors and residuals are measured
 * @param forcing the period of the forcing, whose phase is the last variable; 0 if there is none
 * @param recipe how to make the flow again from text, or null if it is a user's Java code
 */
public record Description(
    String name,
    List<String> variables,
    Map<String, Double> parameters,
    double[] initialState,
    double[] scales,
    double forcing,
    @Nullable Symmetry symmetry,
    @Nullable Function<Dynamics, Edge> edge,
    @Nullable Recipe recipe) {

  /** A linear isometry that may map a periodic orbit to itself after 1/order of its period. */
  public record Symmetry(UnaryOperator<double[]> map, int order) {}

  /** The arguments of edge tracking, for a model that knows them. */
  public record Edge(double[] calm, double[] wild, String burst) {}

  /** A model's kind and the arguments that it was made from, its parameters aside. */
  public record Recipe(String kind, Map<String, String> arguments) {}

  /** Describes a flow that has names and nothing else. */
  public static Description of(String name, List<String> variables) {
    int n = variables.size();
    return new Description(
        name, variables, Map.of(), new double[n], Vectors.filled(n, 1), 0, null, null, null);
  }

  /** Returns the names x1 … xn. */
  public static List<String> numbered(int n) {
    return IntStream.rangeClosed(1, n).mapToObj(i -> "x" + i).toList();
  }

  public Description withName(String name) {
    return new Description(
        name, variables, parameters, initialState, scales, forcing, symmetry, edge, recipe);
  }

  public Description withParameters(Map<String, Double> values) {
    Map<String, Double> parameters = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    return new Description(
        name, variables, parameters, initialState, scales, forcing, symmetry, edge, recipe);
  }

  public Description withInitialState(double[] initialState) {
    return new Description(
        name, variables, parameters, initialState, scales, forcing, symmetry, edge, recipe);
  }

  public Description withScales(double[] scales) {
    return new Description(
        name, variables, parameters, initialState, scales, forcing, symmetry, edge, recipe);
  }

  public Description withForcing(double forcing) {
    return new Description(
        name, variables, parameters, initialState, scales, forcing, symmetry, edge, recipe);
  }

  public Description withSymmetry(@Nullable Symmetry symmetry) {
    return new Description(
        name, variables, parameters, initialState, scales, forcing, symmetry, edge, recipe);
  }

  public Description withEdge(Function<Dynamics, Edge> edge) {
    return new Description(
        name, variables, parameters, initialState, scales, forcing, symmetry, edge, recipe);
  }

  public Description withRecipe(@Nullable Recipe recipe) {
    return new Description(
        name, variables, parameters, initialState, scales, forcing, symmetry, edge, recipe);
  }

  /** Returns the flow's own spelling of a parameter's name, in which case does not matter. */
  public String parameter(String name) {
    if (parameters.containsKey(name)) {
      return name;
    }
    String known = parameters.isEmpty() ? "none" : String.join(", ", parameters.keySet());
    return parameters.keySet().stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException("no parameter " + name + "; this flow has " + known));
  }

  /** Lists the variables for a message, as "x, y, z" or "x1 … x17". */
  public String listVariables() {
    return variables.size() <= 8
        ? String.join(", ", variables)
        : variables.get(0) + " … " + variables.get(variables.size() - 1);
  }
}
