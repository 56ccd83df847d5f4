package separatrix.internal.equations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import separatrix.internal.equations.Declarations.Definition;
import separatrix.internal.equations.Declarations.Kind;
import separatrix.internal.equations.Source.Place;
import separatrix.internal.equations.Syntax.Name;

/**
 * A system in XPPAUT's syntax, read into a graph in which variable i is input (0, i) and time is
 * input (0, n). It is safe to share by threads.
 */
public final class Equations {
  private final Declarations declarations;
  private final Binding binding;
  private final List<String> variables;
  private final Map<String, Double> parameters = new LinkedHashMap<>();
  private final int[] field;
  private final double[] initialState;
  private final boolean usesTime;
  private final List<String> structural;
  private final List<String> warnings;

  /** Reads a text, which messages call by this name if it is not empty. */
  public Equations(String name, String text) {
    Source source = Source.ofEquations(name, text);
    declarations = Statements.read(source);
    List<Definition> equations = declarations.all(Kind.VARIABLE);
    binding = new Binding(declarations, new Place(source, 0));
    double[] values = binding.parameters();
    for (Definition parameter : declarations.all(Kind.PARAMETER)) {
      parameters.put(parameter.name().text(), values[parameter.index()]);
    }
    for (Kind kind : List.of(Kind.NUMBER, Kind.QUANTITY, Kind.VARIABLE, Kind.AUXILIARY)) {
      for (Definition definition : declarations.all(kind)) {
        binding.body(definition);
      }
    }
    if (equations.isEmpty()) {
      throw new IllegalArgumentException(
          (name.isEmpty() ? "the text" : name)
              + " has no differential equation; write one as x' = -x or dx/dt = -x");
    }
    field = new int[equations.size()];
    for (Definition equation : equations) {
      field[equation.index()] = binding.body(equation);
    }
    variables = names(Kind.VARIABLE);
    initialState = readInitialState();
    usesTime = binding.graph().reads(field, 0, field.length);
    structural = binding.structural();
    warnings = source.warnings();
  }

  private double[] readInitialState() {
    double[] state = new double[field.length];
    for (Definition initial : declarations.all(Kind.INITIAL)) {
      Name name = initial.name();
      Definition variable = declarations.values().get(Names.key(name.text()));
      if (variable == null || variable.kind() != Kind.VARIABLE) {
        String text = Names.shortened(name.text());
        String advice = Names.suggestion(text, variables, "give it an equation " + text + "' = …");
        throw name.place().error(text + " has an initial value but is no variable; " + advice);
      }
      state[variable.index()] = binding.value(initial);
    }
    return state;
  }

  private List<String> names(Kind kind) {
    List<String> names = new ArrayList<>();
    for (Definition definition : declarations.all(kind)) {
      names.add(definition.name().text());
    }
    return List.copyOf(names);
  }

  public List<String> variables() {
    return variables;
  }

  /** Returns the parameters' declared values, in the order of their indices in the graph. */
  public Map<String, Double> parameters() {
    return Collections.unmodifiableMap(parameters);
  }

  /** Returns the names of the aux quantities. */
  public List<String> auxiliaries() {
    return names(Kind.AUXILIARY);
  }

  /** Returns the parameters that set the length of a sum or a shift, and so cannot change. */
  public List<String> structural() {
    return structural;
  }

  public double[] initialState() {
    return initialState.clone();
  }

  /** Returns the graph, which must not be changed. */
  public Graph graph() {
    return binding.graph();
  }

  /** Returns the nodes of the right-hand sides. */
  public int[] field() {
    return field.clone();
  }

  /** Returns whether a right-hand side depends on time. */
  public boolean usesTime() {
    return usesTime;
  }

  /** Returns where XPPAUT's reading differs from that of ordinary mathematics. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the equations in TeX, cut short if they are many or long. */
  public String tex() {
    return Typesetting.of(declarations);
  }

  /** Reads an expression over the declared names, given the message for a name that is not one. */
  public Expression expression(String text, UnaryOperator<String> unknown) {
    Source source = Source.ofExpression(text);
    Line line = Line.of(source);
    Binding copy = new Binding(binding, line.place(0), unknown);
    int node = copy.node(Parser.whole(line), line.place(0));
    Graph own = new Graph();
    return new Expression(
        own, own.copy(copy.graph(), new int[] {node}, own::input)[0], source.warnings());
  }
}
