package separatrix.internal.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import separatrix.internal.equations.Declarations.Definition;
import separatrix.internal.equations.Declarations.Kind;
import separatrix.internal.equations.Source.Place;
import separatrix.internal.equations.Syntax.Name;

/** The declared names as nodes of one graph. Variable i is input (0, i), and time comes last. */
final class Binding implements Scope {
  private static final int PENDING = -2;

  private final Declarations declarations;
  private final Graph graph;
  private final Resolver resolver;
  private final Map<String, Integer> nodes;
  private final double[] parameters;
  private final List<Double> values = new ArrayList<>();
  private final Set<Integer> fixed = new LinkedHashSet<>();
  private final UnaryOperator<String> unknown;

  Binding(Declarations declarations, Place start) {
    this.declarations = declarations;
    graph = new Graph();
    nodes = new HashMap<>();
    parameters = new double[declarations.all(Kind.PARAMETER).size()];
    Arrays.fill(parameters, Double.NaN);
    unknown = this::suggest;
    resolver = new Resolver(graph, this, start);
  }

  /** Copies a finished binding, to read one more expression. */
  Binding(Binding other, Place start, UnaryOperator<String> unknown) {
    declarations = other.declarations;
    graph = new Graph(other.graph);
    nodes = new HashMap<>(other.nodes);
    parameters = other.parameters;
    this.unknown = unknown;
    resolver = new Resolver(graph, this, start);
  }

  Graph graph() {
    return graph;
  }

  /** Returns the parameters whose values went into the limits of sums, or into shifts. */
  List<String> structural() {
    List<String> names = new ArrayList<>();
    if (!fixed.isEmpty()) {
      boolean[] needed = graph.needed(fixed.stream().mapToInt(Integer::intValue).toArray());
      for (int node = 0; node < needed.length; node++) {
        if (needed[node] && graph.op(node) == Op.PARAMETER) {
          names.add(declarations.all(Kind.PARAMETER).get(graph.operand(node, 0)).name().text());
        }
      }
    }
    return names;
  }

  int node(Syntax syntax, Place place) {
    return resolver.node(syntax, place);
  }

  /** Returns the node that a declared name stands for. */
  int node(Definition definition) {
    if (definition.kind() == Kind.VARIABLE) {
      return graph.input(0, definition.index());
    }
    if (definition.kind() == Kind.PARAMETER) {
      return graph.parameter(definition.index());
    }
    return body(definition);
  }

  /** Returns the node of what stands on the right of a definition. */
  int body(Definition definition) {
    Name name = definition.name();
    String key = definition.kind().name() + definition.index();
    Integer known = nodes.putIfAbsent(key, PENDING);
    if (known == null) {
      known = resolver.node(definition.body(), name.place());
      nodes.put(key, known);
    } else if (known == PENDING) {
      throw circular(name);
    }
    return known;
  }

  /** Computes the parameters in order, each from numbers and those before it. */
  double[] parameters() {
    for (Definition parameter : declarations.all(Kind.PARAMETER)) {
      parameters[parameter.index()] = value(parameter);
    }
    return parameters;
  }

  /** Returns the value of a parameter or an initial condition, at time 0. */
  double value(Definition definition) {
    double value = evaluate(body(definition));
    if (!Double.isFinite(value)) {
      Name name = definition.name();
      throw name.place()
          .error(
              "the value of %s is not a finite constant; use numbers and earlier parameters"
                  .formatted(Names.shortened(name.text())));
    }
    return value;
  }

  private double evaluate(int node) {
    int time = declarations.all(Kind.VARIABLE).size();
    // A node keeps its value, so each is computed once however many constants there are.
    for (int next = values.size(); next <= node; next++) {
      int a = graph.operand(next, 0);
      int b = graph.operand(next, 1);
      values.add(
          switch (graph.op(next)) {
            case CONSTANT -> graph.value(next);
            case PARAMETER -> parameters[a];
            case INPUT -> b == time ? 0 : Double.NaN;
            default ->
                graph
                    .op(next)
                    .apply(values.get(a), values.get(b), values.get(graph.operand(next, 2)));
          });
    }
    return values.get(node);
  }

  @Override
  public double fix(Graph same, int node) {
    if (!same.isConstant(node)) {
      fixed.add(node);
    }
    return same.varies(node) ? Double.NaN : evaluate(node);
  }

  @Override
  public int find(Name name) {
    String key = Names.key(name.text());
    Definition definition = declarations.values().get(key);
    definition = definition != null ? definition : declarations.auxiliaries().get(key);
    // Beside a period or a temperature T, t is still the time.
    if (key.equals("t") && (definition == null || !definition.name().text().equals(name.text()))) {
      return graph.input(0, declarations.all(Kind.VARIABLE).size());
    }
    return definition == null ? MISSING : node(definition);
  }

  @Override
  public int shifted(Name name, int places) {
    Definition first = declarations.values().get(Names.key(name.text()));
    if (first == null) {
      throw name.place().error(unknown(Names.shortened(name.text())));
    }
    List<Definition> row = declarations.all(first.kind());
    int index = first.index() + places;
    if (index < 0 || index >= row.size()) {
      throw name.place()
          .error(
              "shift(%s,%s) is outside the declared names; keep the shift from %s to %s"
                  .formatted(name.text(), places, -first.index(), row.size() - 1 - first.index()));
    }
    return node(row.get(index));
  }

  @Override
  public Map<String, Definition> functions() {
    return declarations.functions();
  }

  @Override
  public String unknown(String name) {
    return unknown.apply(name);
  }

  private String suggest(String name) {
    List<String> known = new ArrayList<>();
    for (Definition definition : declarations.values().values()) {
      known.add(definition.name().text());
    }
    String advice = Names.suggestion(name, known, "declare it, as in par " + name + "=1");
    for (int cut = 1; cut < name.length(); cut++) {
      String left = name.substring(0, cut);
      String right = name.substring(cut);
      if (!left.equals(right) && known.contains(left) && known.contains(right)) {
        advice = "did you mean " + left + "*" + right + "?";
      }
    }
    return "unknown name " + name + "; " + advice;
  }

  private static IllegalArgumentException circular(Name name) {
    String text = Names.shortened(name.text());
    return name.place()
        .error(
            "%s is defined by itself; break the circle, or write %s' = … for its derivative"
                .formatted(text, text));
  }
}
