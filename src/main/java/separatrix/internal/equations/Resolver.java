package separatrix.internal.equations;

import static separatrix.internal.equations.Graph.ONE;
import static separatrix.internal.equations.Graph.ZERO;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import separatrix.internal.equations.Declarations.Definition;
import separatrix.internal.equations.Source.Place;
import separatrix.internal.equations.Syntax.Call;
import separatrix.internal.equations.Syntax.Chain;
import separatrix.internal.equations.Syntax.Group;
import separatrix.internal.equations.Syntax.Literal;
import separatrix.internal.equations.Syntax.Name;
import separatrix.internal.equations.Syntax.Negation;

/** Turns syntax into nodes of a graph, with functions and sums written out. */
final class Resolver {
  private static final List<String> UNARY =
      List.of(
          "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "exp", "ln", "log",
          "log10", "sqrt", "abs", "erf", "erfc", "heav", "sign", "flr", "ceil", "not");
  private static final List<String> BINARY = List.of("atan2", "min", "max", "mod", "shift");

  private final Graph graph;
  private final Scope scope;
  private final Set<String> calling = new HashSet<>();
  private Place statement;
  private int definitions;
  private int depth;
  private int operations;

  Resolver(Graph graph, Scope scope, Place start) {
    this.graph = graph;
    this.scope = scope;
    statement = start;
  }

  /** Returns the node of an expression, which a refusal for its size blames on this place. */
  int node(Syntax syntax, Place place) {
    statement = place;
    return definition(syntax, Map.of());
  }

  private int definition(Syntax body, Map<String, Integer> bound) {
    if (++definitions > Limits.NESTING) {
      throw tooDeep(Limits.NESTING);
    }
    int node = node(body, bound);
    definitions--;
    return node;
  }

  private IllegalArgumentException tooDeep(int limit) {
    return statement.error(
        "the nesting of definitions is deeper than the limit of %s; name parts as quantities, and define each before its use"
            .formatted(limit));
  }

  private int node(Syntax syntax, Map<String, Integer> bound) {
    if (++operations > Limits.OPERATIONS || graph.size() > Limits.NODES) {
      throw statement.error(
          "written out, the equations pass the limit of %s operations, or %s different ones; write so large a system in Java, with ode(n, (x, dx) -> …)"
              .formatted(Limits.OPERATIONS, Limits.NODES));
    }
    if (++depth > Limits.DEPTH) {
      throw tooDeep(Limits.DEPTH);
    }
    int node;
    if (syntax instanceof Literal literal) {
      node = graph.constant(literal.value());
    } else if (syntax instanceof Name name) {
      node = name(name, bound);
    } else if (syntax instanceof Group group) {
      node = node(group.inside(), bound);
    } else if (syntax instanceof Negation negation) {
      node = graph.negate(node(negation.operand(), bound));
    } else if (syntax instanceof Chain chain) {
      node = node(chain.operands().get(0), bound);
      for (int i = 1; i < chain.operands().size(); i++) {
        node = operator(chain.operators().get(i - 1), node, node(chain.operands().get(i), bound));
      }
    } else {
      node = call((Call) syntax, bound);
    }
    depth--;
    return node;
  }

  private int name(Name name, Map<String, Integer> bound) {
    String key = Names.key(name.text());
    Integer argument = bound.get(key);
    int node = argument != null ? argument : scope.find(name);
    if (node != Scope.MISSING) {
      return node;
    }
    if (key.equals("pi") || key.equals("π")) {
      return graph.constant(Math.PI);
    }
    if (UNARY.contains(key) || scope.functions().containsKey(key)) {
      throw name.place().error("%s is a function; write %s(…)".formatted(key, key));
    }
    throw name.place()
        .error(
            key.equals("i'")
                ? "i' is the index of a sum; use it inside sum(from,to)of(…)"
                : scope.unknown(Names.shortened(name.text())));
  }

  private int operator(String operator, int a, int b) {
    return switch (operator) {
      case "+" -> graph.add(a, b);
      case "-" -> graph.subtract(a, b);
      case "*" -> graph.multiply(a, b);
      case "/" -> graph.divide(a, b);
      case "^" -> graph.power(a, b);
      case "<" -> graph.apply(Op.LESS, a, b);
      case ">" -> graph.apply(Op.LESS, b, a);
      case "<=" -> graph.apply(Op.ATMOST, a, b);
      case ">=" -> graph.apply(Op.ATMOST, b, a);
      case "==" -> graph.apply(Op.EQUAL, a, b);
      case "!=" -> not(graph.apply(Op.EQUAL, a, b));
      case "&" -> graph.apply(Op.SELECT, a, not(not(b)), ZERO);
      default -> graph.apply(Op.SELECT, a, ONE, not(not(b)));
    };
  }

  private int not(int a) {
    return graph.apply(Op.EQUAL, a, ZERO);
  }

  private int call(Call call, Map<String, Integer> bound) {
    Name name = call.function();
    String key = Names.key(name.text());
    List<Syntax> arguments = call.arguments();
    Definition own = scope.functions().get(key);
    int arity = own != null ? own.formals().size() : arity(name, key, bound);
    if (arguments.size() != arity) {
      throw name.place()
          .error(
              key.equals("sum")
                  ? "write a sum as sum(from,to)of(…)"
                  : "%s takes %s argument%s, but has %s here"
                      .formatted(name.text(), arity, arity == 1 ? "" : "s", arguments.size()));
    }
    if (own != null) {
      return expand(own, call, bound);
    }
    if (key.equals("sum")) {
      return sum(call, bound);
    }
    if (key.equals("shift")) {
      if (arguments.get(0) instanceof Name first) {
        return scope.shifted(first, integer(call, 1, bound));
      }
      throw name.place().error("the first argument of shift must be a name, as in shift(x0,i')");
    }
    int a = node(arguments.get(0), bound);
    if (key.equals("if") && graph.isConstant(a)) {
      // The other branch may shift past the end of an array.
      return node(arguments.get(a == ZERO ? 2 : 1), bound);
    }
    int b = arity > 1 ? node(arguments.get(1), bound) : ZERO;
    return switch (key) {
      case "if" -> graph.apply(Op.SELECT, a, b, node(arguments.get(2), bound));
      case "ln" -> graph.apply(Op.LOG, a);
      case "heav" -> graph.apply(Op.ATMOST, ZERO, a);
      case "sign" -> graph.apply(Op.SIGNUM, a);
      case "flr" -> graph.apply(Op.FLOOR, a);
      case "not" -> not(a);
      default -> graph.apply(Op.valueOf(key.toUpperCase(Locale.ROOT)), a, b);
    };
  }

  private int arity(Name name, String key, Map<String, Integer> bound) {
    if (UNARY.contains(key) || BINARY.contains(key)) {
      return UNARY.contains(key) ? 1 : 2;
    }
    return switch (key) {
      case "if", "sum" -> 3;
      case "delay", "del_shft" -> throw Unsupported.DELAY.at(name.place(), key + "(…)");
      case "ran", "normal", "poisson" -> throw Unsupported.NOISE.at(name.place(), key + "(…)");
      case "besselj", "bessely", "besseli", "lgamma", "ishift", "set", "hom_bcs" ->
          throw name.place()
              .error(
                  "Separatrix does not have XPPAUT's %s; give the flow in Java, with ode(n, (x, dx) -> …)"
                      .formatted(key));
      default -> throw name.place().error(noFunction(name, key, bound));
    };
  }

  private String noFunction(Name name, String key, Map<String, Integer> bound) {
    String text = Names.shortened(name.text());
    if (bound.containsKey(key) || scope.find(name) != Scope.MISSING) {
      return "%s is no function; write a product as %s*(…)".formatted(text, text);
    }
    List<String> known = new ArrayList<>(scope.functions().keySet());
    known.addAll(UNARY);
    known.addAll(BINARY);
    return "no function %s; %s"
        .formatted(text, Names.suggestion(text, known, "define it, as in " + text + "(u) = …"));
  }

  private int expand(Definition function, Call call, Map<String, Integer> bound) {
    Map<String, Integer> arguments = new HashMap<>();
    for (int i = 0; i < function.formals().size(); i++) {
      arguments.put(Names.key(function.formals().get(i)), node(call.arguments().get(i), bound));
    }
    if (bound.containsKey("i'")) {
      arguments.put("i'", bound.get("i'"));
    }
    String name = function.name().text();
    if (!calling.add(name)) {
      throw call.function().place().error(name + " calls itself; write it without recursion");
    }
    int node = definition(function.body(), arguments);
    calling.remove(name);
    return node;
  }

  private int sum(Call call, Map<String, Integer> bound) {
    int from = integer(call, 0, bound);
    int to = integer(call, 1, bound);
    Map<String, Integer> inside = new HashMap<>(bound);
    int sum = ZERO;
    for (int i = from; i <= to; i++) {
      inside.put("i'", graph.constant(i));
      sum = graph.add(sum, node(call.arguments().get(2), inside));
    }
    return sum;
  }

  private int integer(Call call, int k, Map<String, Integer> bound) {
    double value = scope.fix(graph, node(call.arguments().get(k), bound));
    if (!(Math.abs(value) <= Limits.ARRAY)) {
      throw call.function()
          .place()
          .error(
              "an index of %s must be a whole number within the limit of %s, and may not depend on a variable"
                  .formatted(call.function().text(), Limits.ARRAY));
    }
    return (int) value;
  }
}
