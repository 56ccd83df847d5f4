package separatrix.internal.equations;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A user's text, and what there is to say about places in it. */
final class Source {
  private static final int SHOWN = 60;
  private static final int WARNINGS = 10;

  private final String name;
  private final String text;
  private final boolean expression;
  private final Map<Integer, String> warnings = new TreeMap<>();

  private Source(String name, String text, boolean expression) {
    if (text.length() > Limits.SIZE) {
      throw new IllegalArgumentException(tooLarge("the text", "characters"));
    }
    this.name = name;
    this.text = text;
    this.expression = expression;
  }

  /** Takes equations with any line ends, from the file of this name if it is not empty. */
  static Source ofEquations(String name, String text) {
    String lines = text.replace("\uFEFF", "").replace("\r\r\n", "\n").replace("\r\n", "\n");
    for (char end : "\r\u0085\u2028\u2029\u001A".toCharArray()) {
      lines = lines.replace(end, '\n');
    }
    return new Source(name, lines, false);
  }

  static Source ofExpression(String text) {
    return new Source("", text, true);
  }

  static String tooLarge(String what, String unit) {
    return "%s has more than %s %s, the limit for equations; write so large a system in Java, with ode(n, (x, dx) -> …)"
        .formatted(what, Limits.SIZE, unit);
  }

  String text() {
    return text;
  }

  List<String> warnings() {
    return List.copyOf(warnings.values());
  }

  /** A character of a source. */
  record Place(Source source, int offset) {
    IllegalArgumentException error(String message) {
      return new IllegalArgumentException(source.describe(offset, message));
    }

    void warn(String message) {
      if (source.warnings.size() < WARNINGS) {
        source.warnings.computeIfAbsent(offset, at -> source.describe(at, message));
      }
    }

    int line() {
      return source.line(offset);
    }
  }

  private int line(int offset) {
    int line = 1;
    for (int i = text.indexOf('\n'); i >= 0 && i < offset; i = text.indexOf('\n', i + 1)) {
      line++;
    }
    return line;
  }

  private String describe(int offset, String message) {
    int start = text.lastIndexOf('\n', offset - 1) + 1;
    int end = text.indexOf('\n', offset);
    end = end < 0 ? text.length() : end;
    if (expression && text.strip().chars().allMatch(Character::isLetterOrDigit)) {
      return message;
    }
    int from = Math.max(start, offset - SHOWN);
    int to = Math.min(end, offset + SHOWN);
    String before = (from > start ? "…" : "") + text.substring(from, offset);
    String shown = before + text.substring(offset, to) + (to < end ? "…" : "");
    String where =
        (name.isEmpty() ? "" : name + ", ")
            + "line %s, column %s: ".formatted(line(offset), offset - start + 1);
    return (expression ? "" : where)
        + message
        + "\n  "
        + shown.replaceAll("\\p{Cc}", " ")
        + "\n  "
        + " ".repeat(before.length())
        + "^";
  }
}
