package separatrix.internal.equations;

import java.util.ArrayList;
import java.util.List;
import separatrix.internal.equations.Source.Place;
import separatrix.internal.equations.Syntax.Call;
import separatrix.internal.equations.Syntax.Chain;
import separatrix.internal.equations.Syntax.Group;
import separatrix.internal.equations.Syntax.Literal;
import separatrix.internal.equations.Syntax.Name;
import separatrix.internal.equations.Syntax.Negation;

/** Reads names and expressions from a line, with XPPAUT's precedence. */
final class Parser {
  /** From loose to tight. XPPAUT has | with sums, & with products, and comparisons with powers. */
  private static final String[][] OPERATORS = {
    {"+", "-", "|"}, {"*", "/", "&"}, {"^", "**", "<=", ">=", "==", "!=", "<", ">"}
  };

  private static final int POWERS = 2;

  private final Line line;
  private final String text;
  private int at;
  private int nesting;

  Parser(Line line) {
    this.line = line;
    text = line.text();
  }

  /** Reads a line that is one expression. */
  static Syntax whole(Line line) {
    Parser parser = new Parser(line);
    Syntax syntax = parser.expression();
    parser.end();
    return syntax;
  }

  /** Returns the next character that is no space, or 0 at the end. */
  char peek() {
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  boolean atEnd() {
    peek();
    return at == text.length();
  }

  /** Returns whether a name comes next, with no space before it. */
  boolean touchesName() {
    return startsName(peek()) && text.charAt(at - 1) != ' ';
  }

  Place place() {
    peek();
    return line.place(at);
  }

  /** Takes these characters if they come next, in either case and with any spaces between. */
  boolean take(String expected) {
    int start = at;
    for (int i = 0; i < expected.length(); i++) {
      if (Character.toLowerCase(peek()) != expected.charAt(i)) {
        at = start;
        return false;
      }
      at++;
    }
    return true;
  }

  void expect(String expected, String where) {
    if (!take(expected)) {
      throw unexpected(expected + " " + where);
    }
  }

  /** Checks that nothing follows an expression. */
  void end() {
    if (take(";") && atEnd()) {
      return;
    }
    if (peek() == ')') {
      throw place().error("this ) closes nothing; remove it, or add its (");
    }
    if (!atEnd()) {
      throw unexpectedAfterValue("an operator or the end of the line");
    }
  }

  Name name(String what) {
    Place place = place();
    int start = at;
    if (!startsName(peek())) {
      throw unexpected(what);
    }
    while (at < text.length() && continuesName(text.charAt(at))) {
      at++;
    }
    return new Name(text.substring(start, at), place);
  }

  static boolean startsName(char c) {
    return Character.isLetter(c) || c == '_';
  }

  static boolean continuesName(char c) {
    return startsName(c) || isDigit(c) || c == '.';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  Syntax expression() {
    return chain(0);
  }

  private Syntax chain(int level) {
    Syntax first = level == POWERS ? atom() : operand(level);
    String operator = operator(level);
    if (operator.isEmpty()) {
      return first;
    }
    Place place = line.place(at - 1);
    List<Syntax> operands = new ArrayList<>(List.of(first));
    List<String> operators = new ArrayList<>();
    for (; !operator.isEmpty(); operator = operator(level)) {
      operators.add(operator);
      operands.add(operand(level));
    }
    Chain chain = new Chain(operands, operators);
    warnOfPrecedence(chain, level, place);
    return chain;
  }

  private Syntax operand(int level) {
    if (level == 0) {
      return chain(1);
    }
    Place place = place();
    boolean minus = take("-");
    if (!minus && !take("+")) {
      return level == POWERS ? atom() : chain(POWERS);
    }
    enter();
    Syntax operand = operand(level);
    nesting--;
    if (minus && compares(operand)) {
      place.warn("as in XPPAUT, -a<b means -(a<b); add brackets to say which you mean");
    }
    return minus ? new Negation(operand) : operand;
  }

  private String operator(int level) {
    peek();
    for (String operator : OPERATORS[level]) {
      if (text.startsWith(operator, at)) {
        at += operator.length();
        return operator.equals("**") ? "^" : operator;
      }
    }
    return "";
  }

  private static void warnOfPrecedence(Chain chain, int level, Place place) {
    List<String> operators = chain.operators();
    if (level == POWERS) {
      if (operators.size() > 1 && (operators.get(1).equals("^") || !operators.get(0).equals("^"))) {
        String a = operators.get(0);
        String b = operators.get(1);
        place.warn(
            "as in XPPAUT, a%sb%sc means (a%sb)%sc; add brackets to say which you mean"
                .formatted(a, b, a, b));
      }
      return;
    }
    for (int i = 0; i < operators.size(); i++) {
      String operator = operators.get(i);
      if (!operator.equals("|")
          && !operator.equals("&")
          && (compares(chain.operands().get(i)) || compares(chain.operands().get(i + 1)))) {
        place.warn(
            "as in XPPAUT, a comparison comes before arithmetic, so a%sb<c means a%s(b<c); add brackets to say which you mean"
                .formatted(operator, operator));
      }
    }
  }

  private static boolean compares(Syntax syntax) {
    if (syntax instanceof Chain chain) {
      for (String operator : chain.operators()) {
        if ("<>=!".indexOf(operator.charAt(0)) >= 0) {
          return true;
        }
      }
    }
    return false;
  }

  private Syntax atom() {
    char c = peek();
    if (isDigit(c) || c == '.') {
      return literal();
    }
    if (c == '(') {
      return new Group(bracketed(1).get(0));
    }
    Name name = name("a number, a name or (");
    String key = Names.key(name.text());
    if (key.equals("i") && take("'")) {
      return new Name("i'", name.place());
    }
    if (key.equals("int") && peek() == '{') {
      throw Unsupported.INTEGRAL.at(name.place(), "int");
    }
    if (peek() != '(') {
      return name;
    }
    List<Syntax> arguments = bracketed(key.equals("if") ? 1 : Integer.MAX_VALUE);
    if (key.equals("if")) {
      arguments.add(clause("then", "in if(…)then(…)else(…)"));
      arguments.add(clause("else", "in if(…)then(…)else(…)"));
    } else if (key.equals("sum") && arguments.size() == 2) {
      arguments.add(clause("of", "in sum(from,to)of(…)"));
    }
    return new Call(name, arguments);
  }

  private Syntax clause(String word, String where) {
    expect(word, where);
    if (peek() != '(') {
      throw unexpected("( " + where);
    }
    return bracketed(1).get(0);
  }

  private List<Syntax> bracketed(int most) {
    Place open = place();
    enter();
    at++;
    List<Syntax> inside = new ArrayList<>();
    do {
      inside.add(expression());
    } while (inside.size() < most && take(","));
    if (atEnd()) {
      throw open.error("this ( is never closed; add its )");
    }
    if (!take(")")) {
      throw unexpectedAfterValue("an operator or )");
    }
    nesting--;
    return inside;
  }

  private void enter() {
    if (++nesting > Limits.NESTING) {
      throw place()
          .error(
              "the nesting is deeper than the limit of %s; give parts of the expression names"
                  .formatted(Limits.NESTING));
    }
  }

  private Syntax literal() {
    Place place = place();
    int start = at;
    while (at < text.length() && (isDigit(text.charAt(at)) || text.charAt(at) == '.')) {
      at++;
    }
    if (text.regionMatches(true, at, "e", 0, 1)) {
      int digit = at + (text.startsWith("-", at + 1) || text.startsWith("+", at + 1) ? 2 : 1);
      while (digit < text.length() && isDigit(text.charAt(digit))) {
        at = ++digit;
      }
    }
    String digits = text.substring(start, at);
    double value;
    try {
      value = Double.parseDouble(digits);
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!Double.isFinite(value)) {
      throw place.error(
          Names.shortened(digits) + " is not a finite number; write one like 2, 0.5 or 1e-3");
    }
    return new Literal(value, digits);
  }

  private IllegalArgumentException unexpectedAfterValue(String expected) {
    char c = peek();
    if (continuesName(c) || c == '(') {
      return place().error("an operator is missing here; write a product with *");
    }
    String advice =
        switch (c) {
          case ',' -> "; write decimals with a point, and one equation a line";
          case '\'' -> "; a derivative can stand only on the left of =";
          case '=' -> "; write one equation a line, and compare with ==";
          case '[' -> "; write an array's entry by its name, such as x1";
          default -> "";
        };
    return place().error("expected " + expected + ", but found " + found() + advice);
  }

  IllegalArgumentException unexpected(String expected) {
    return place().error("expected " + expected + ", but found " + found());
  }

  private String found() {
    if (atEnd()) {
      return "the end of the line";
    }
    char c = peek();
    return c > ' ' && c <= '~' ? String.valueOf(c) : "the character U+%04X".formatted((int) c);
  }
}
