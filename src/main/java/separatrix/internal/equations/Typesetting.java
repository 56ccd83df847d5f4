package separatrix.internal.equations;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import separatrix.internal.equations.Declarations.Definition;
import separatrix.internal.equations.Declarations.Kind;
import separatrix.internal.equations.Syntax.Call;
import separatrix.internal.equations.Syntax.Chain;
import separatrix.internal.equations.Syntax.Group;
import separatrix.internal.equations.Syntax.Literal;
import separatrix.internal.equations.Syntax.Name;
import separatrix.internal.equations.Syntax.Negation;

/** Writes equations in TeX. A name has only letters, digits, _ and ., so it is never a command. */
final class Typesetting {
  private static final int ROWS = 12;
  private static final int OPERANDS = 24;
  private static final int DIGITS = 6;
  private static final String LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
  private static final List<String> GREEK =
      List.of(
          ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma"
                  + " tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
              .split(" "));
  private static final Pattern INDEXED = Pattern.compile("([^\\d_]+)(?:_(.+)|(\\d+))");

  /** The names and numbers that this row may still show. */
  private int room = OPERANDS;

  private Typesetting() {}

  static String of(Declarations declarations) {
    List<String> rows = new ArrayList<>(rows(declarations.all(Kind.VARIABLE), ROWS));
    List<Definition> others = new ArrayList<>(declarations.all(Kind.FUNCTION));
    others.addAll(declarations.all(Kind.QUANTITY));
    rows.addAll(rows(others, ROWS / 2));
    return "\\begin{aligned}" + String.join(" \\\\ ", rows) + "\\end{aligned}";
  }

  private static List<String> rows(List<Definition> definitions, int most) {
    List<String> rows = new ArrayList<>();
    int shown = definitions.size() <= most ? definitions.size() : most / 3;
    for (Definition definition : definitions.subList(0, shown)) {
      rows.add(row(definition));
    }
    if (shown < definitions.size()) {
      rows.add("&\\;\\;\\vdots");
      rows.add(row(definitions.get(definitions.size() - 1)));
    }
    return rows;
  }

  private static String row(Definition definition) {
    String left = name(definition.name().text());
    if (definition.kind() == Kind.VARIABLE) {
      left = "{" + left + "}'";
    } else if (definition.kind() == Kind.FUNCTION) {
      left +=
          definition.formals().stream()
              .limit(OPERANDS)
              .map(Typesetting::name)
              .collect(Collectors.joining(", ", "(", ")"));
    }
    return left + " &= " + new Typesetting().tex(definition.body());
  }

  private static String name(String whole) {
    String text = Names.shortened(whole);
    Matcher indexed = INDEXED.matcher(text);
    if (!indexed.matches()) {
      return word(text);
    }
    String index = indexed.group(2) != null ? word(indexed.group(2)) : indexed.group(3);
    return word(indexed.group(1)) + "_{" + index + "}";
  }

  private static String word(String text) {
    String spelt = text.equals("eps") || text.equals("epsilon") ? "varepsilon" : text;
    int greek = text.length() == 1 ? LETTERS.indexOf(text) : GREEK.indexOf(spelt);
    if (greek >= 0) {
      return "{\\" + GREEK.get(greek) + "}";
    }
    return text.matches("[A-Za-z]") ? text : "\\mathrm{" + text.replace("_", "\\_") + "}";
  }

  private String tex(Syntax syntax) {
    if (room <= 0) {
      return "\\cdots";
    }
    if (syntax instanceof Literal literal) {
      room--;
      return number(literal);
    }
    if (syntax instanceof Name name) {
      room--;
      return name.text().equals("i'") ? "i'" : name(name.text());
    }
    if (syntax instanceof Negation negation) {
      return "-" + operand(negation.operand());
    }
    if (syntax instanceof Group group) {
      return bracket(tex(group.inside()));
    }
    return syntax instanceof Chain chain ? chain(chain) : call((Call) syntax);
  }

  private static String number(Literal literal) {
    String text = literal.text();
    if (text.length() > DIGITS + 2) {
      text =
          new BigDecimal(literal.value(), new MathContext(DIGITS)).stripTrailingZeros().toString();
    }
    text = text.replaceFirst("^\\.", "0.");
    return text.replaceFirst("[eE]\\+?(.*)", "{\\\\times}10^{$1}");
  }

  private String operand(Syntax syntax) {
    return syntax instanceof Negation ? bracket(tex(syntax)) : tex(syntax);
  }

  private String bare(Syntax syntax) {
    return tex(syntax instanceof Group group ? group.inside() : syntax);
  }

  private static String bracket(String tex) {
    return "\\left(" + tex + "\\right)";
  }

  private String chain(Chain chain) {
    List<String> operators = chain.operators();
    Syntax first = chain.operands().get(0);
    boolean fraction = operators.get(0).equals("/");
    String sign = fraction && first instanceof Negation ? "-" : "";
    Syntax numerator = first instanceof Negation negation ? negation.operand() : first;
    String tex = fraction ? bare(numerator) : tex(first);
    for (int i = 0; i < operators.size(); i++) {
      Syntax next = chain.operands().get(i + 1);
      String operator = operators.get(i);
      // Better to stop between terms than inside one.
      room = room < 4 && "+-".contains(operator) ? 0 : room;
      boolean last = room <= 0;
      tex =
          switch (operator) {
            case "/" -> "\\frac{" + tex + "}{" + bare(next) + "}";
            case "^" -> "{" + (i > 0 ? bracket(tex) : tex) + "}^{" + bare(next) + "}";
            case "*" -> product(tex, operand(next));
            default -> tex + " " + symbol(operator) + " " + operand(next);
          };
      if (last) {
        break;
      }
    }
    boolean compares = operators.stream().anyMatch(operator -> operator.matches("[<>=!].*"));
    return sign + (compares ? "[" + tex + "]" : tex);
  }

  private static String product(String left, String right) {
    return left + (right.matches("\\{*\\d.*") ? " \\cdot " : "\\,") + right;
  }

  private static String symbol(String operator) {
    return switch (operator) {
      case "<" -> "\\lt";
      case ">" -> "\\gt";
      case "<=" -> "\\le";
      case ">=" -> "\\ge";
      case "==" -> "=";
      case "!=" -> "\\ne";
      case "&" -> "\\land";
      case "|" -> "\\lor";
      default -> operator;
    };
  }

  private String call(Call call) {
    String key = Names.key(call.function().text());
    List<String> arguments = call.arguments().stream().limit(OPERANDS).map(this::tex).toList();
    String all = String.join(", ", arguments);
    if (key.equals("sum") && arguments.size() == 3) {
      return "\\sum_{i'=%s}^{%s}%s"
          .formatted(arguments.get(0), arguments.get(1), bracket(arguments.get(2)));
    }
    return switch (key) {
      case "sqrt" -> "\\sqrt{" + all + "}";
      case "abs" -> "\\left|" + all + "\\right|";
      case "if" ->
          "\\begin{cases}%s & \\text{if } %s \\\\ %s & \\text{otherwise}\\end{cases}"
              .formatted(arguments.get(1), arguments.get(0), arguments.get(2));
      default -> name(call.function().text()) + bracket(all);
    };
  }
}
