package separatrix.internal.equations;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import separatrix.internal.equations.Source.Place;
import separatrix.internal.equations.Syntax.Literal;
import separatrix.internal.equations.Syntax.Name;

/** What the statements of a source declare, before any name is looked up. */
final class Declarations {
  /** What a name was declared as. */
  enum Kind {
    VARIABLE,
    PARAMETER,
    NUMBER,
    QUANTITY,
    FUNCTION,
    AUXILIARY,
    INITIAL
  }

  /** A name, its place among those of its kind, and what stands on the right of its = sign. */
  record Definition(Kind kind, int index, Name name, List<String> formals, Syntax body) {}

  /** A word is the first keyword that it abbreviates, or whose first three letters it has. */
  private static final List<String> KEYWORDS =
      List.of(
          "parameter",
          "init",
          "aux",
          "number",
          "done",
          "bndry",
          "bdry",
          "boundary",
          "only",
          "options",
          "set",
          "global",
          "wiener",
          "markov",
          "volterra",
          "solve",
          "table",
          "special",
          "export");

  private static final Pattern FIRST_WORD = Pattern.compile(" *+([A-Za-z]++)(?: *+$| ++(.))");
  private static final Pattern DISCRETE = Pattern.compile("(?i)[@, ](meth\\w*+) *+= *+[d0]");

  private final Map<Kind, List<Definition>> kinds = new EnumMap<>(Kind.class);
  private final Map<String, Definition> values = new LinkedHashMap<>();
  private final Map<String, Definition> functions = new LinkedHashMap<>();
  private final Map<String, Definition> auxiliaries = new LinkedHashMap<>();

  Declarations() {
    for (Kind kind : Kind.values()) {
      kinds.put(kind, new ArrayList<>());
    }
  }

  List<Definition> all(Kind kind) {
    return kinds.getOrDefault(kind, List.of());
  }

  /** Returns variables, parameters, numbers and quantities by their keys. */
  Map<String, Definition> values() {
    return values;
  }

  Map<String, Definition> functions() {
    return functions;
  }

  /** Returns the aux quantities, which may have the name of the value that they show. */
  Map<String, Definition> auxiliaries() {
    return auxiliaries;
  }

  /** Returns whether a line says nothing about the flow. */
  static boolean ignores(Line line) {
    String text = line.text().strip();
    return text.isEmpty()
        || text.startsWith("\"")
        || List.of("bndry", "bdry", "boundary", "only", "options", "set").contains(keyword(text));
  }

  /** Takes one statement, and returns false if it ends the file. */
  boolean add(Line line) {
    if (ignores(line)) {
      return true;
    }
    Parser parser = new Parser(line);
    Place start = parser.place();
    String keyword = keyword(line.text());
    if (parser.take("@")) {
      Matcher discrete = DISCRETE.matcher(line.text());
      if (discrete.find()) {
        throw Unsupported.MAP.at(line.place(discrete.start(1)), "a file with meth=discrete");
      }
    } else if (parser.take("0=")) {
      throw Unsupported.ALGEBRAIC.at(start, "0=…");
    } else if (keyword.isEmpty()) {
      equation(parser);
    } else {
      parser.name("a keyword");
      switch (keyword) {
        case "parameter" -> list(Kind.PARAMETER, parser);
        case "init" -> list(Kind.INITIAL, parser);
        case "number" -> list(Kind.NUMBER, parser);
        case "aux" -> list(Kind.AUXILIARY, parser);
        case "done" -> {
          return false;
        }
        case "global" -> throw Unsupported.EVENT.at(start, keyword);
        case "wiener", "markov" -> throw Unsupported.NOISE.at(start, keyword);
        case "volterra" -> throw Unsupported.INTEGRAL.at(start, keyword);
        case "solve" -> throw Unsupported.ALGEBRAIC.at(start, keyword);
        default ->
            throw start.error(
                "Separatrix does not read %s; write it as a function or a sum, or give the flow in Java"
                    .formatted(keyword));
      }
    }
    return true;
  }

  private static String keyword(String text) {
    Matcher first = FIRST_WORD.matcher(text);
    if (!first.lookingAt()) {
      return "";
    }
    String word = Names.key(first.group(1));
    String next = first.group(2);
    if (next != null && ("='/".contains(next) || (next.equals("(") && text.contains("=")))) {
      return "";
    }
    for (String keyword : KEYWORDS) {
      if (keyword.startsWith(word) || word.startsWith(keyword.substring(0, 3))) {
        // "d x/dt = …" must not end the file.
        return keyword.equals("done") && text.contains("=") ? "" : keyword;
      }
    }
    return "";
  }

  private void list(Kind kind, Parser parser) {
    while (!parser.atEnd()) {
      if (parser.take(",") || parser.take(";")) {
        continue;
      }
      if (Character.isDigit(parser.peek())) {
        throw parser.place().error("expected a name; write name=value, and decimals with a point");
      }
      Name name = parser.name("a name, as in a=1, b=2");
      if (kind == Kind.INITIAL) {
        parser.take("(0)");
      }
      boolean valued = parser.take("=");
      if (!valued && kind == Kind.AUXILIARY) {
        throw parser.unexpected("= after the name");
      }
      Syntax value = valued ? parser.expression() : new Literal(0, "0");
      // "a=2pi" would otherwise be a = 2 and a new parameter pi = 0.
      if (kind == Kind.AUXILIARY ? parser.peek() != ',' : parser.touchesName()) {
        parser.end();
      }
      define(kind, name, List.of(), value);
    }
  }

  private void equation(Parser parser) {
    // Any quantity that depends on parameters alone is computed once, with or without the mark.
    parser.take("!");
    Name name = parser.name("an equation such as x' = -x, or a keyword such as par");
    String text = Names.shortened(name.text());
    Kind kind = Kind.QUANTITY;
    List<String> formals = new ArrayList<>();
    if (parser.take("'")) {
      if (parser.peek() == '\'') {
        throw parser
            .place()
            .error("write a second-order equation as two: %s' = v and v' = …".formatted(text));
      }
      kind = Kind.VARIABLE;
    } else if (text.length() > 1 && Names.key(text).startsWith("d") && parser.take("/dt")) {
      name = new Name(name.text().substring(1), name.place());
      kind = Kind.VARIABLE;
    } else if (parser.take("(0)")) {
      kind = Kind.INITIAL;
    } else if (parser.take("(t+1)")) {
      throw Unsupported.MAP.at(name.place(), text + "(t+1)=…");
    } else if (parser.take("(")) {
      kind = Kind.FUNCTION;
      do {
        formals.add(parser.name("the name of an argument").text());
      } while (parser.take(","));
      parser.expect(")", "after the arguments");
    } else if (parser.atEnd() || Parser.startsName(parser.peek())) {
      String advice = "write an equation as x' = …, or start with par, init or aux";
      List<String> common = List.of("par", "param", "init", "aux", "number", "done");
      throw name.place()
          .error("no keyword %s; %s".formatted(text, Names.suggestion(text, common, advice)));
    }
    parser.expect("=", "after the left side, as in x' = … or dx/dt = …");
    Syntax body = parser.expression();
    parser.end();
    define(kind, name, formals, body);
  }

  private void define(Kind kind, Name name, List<String> formals, Syntax body) {
    Definition definition = new Definition(kind, all(kind).size(), name, formals, body);
    all(kind).add(definition);
    if (kind == Kind.INITIAL) {
      return;
    }
    Map<String, Definition> names =
        kind == Kind.FUNCTION ? functions : kind == Kind.AUXILIARY ? auxiliaries : values;
    Definition earlier = names.putIfAbsent(Names.key(name.text()), definition);
    if (earlier != null) {
      String other = earlier.name().text();
      throw name.place()
          .error(
              "%s is already defined on line %s%s; rename or remove one"
                  .formatted(
                      Names.shortened(name.text()),
                      earlier.name().place().line(),
                      other.equals(name.text())
                          ? ""
                          : " as " + Names.shortened(other) + ", and names ignore case"));
    }
  }
}
