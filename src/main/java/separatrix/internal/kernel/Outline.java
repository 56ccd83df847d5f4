package separatrix.internal.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Java text with its comments and the insides of its literals blanked, offset for offset. */
record Outline(String code) {
  /** A comment or a literal. */
  record Span(int start, int end, boolean comment) {}

  private static final Pattern GOES_ON =
      Pattern.compile(
          "\\s*+([.,;?:*/&|^=<>{]|%(?![%a-zA-Z])|!=|\\+(?!\\+)|-(?!-)"
              + "|(extends|implements|permits|throws|instanceof)\\b)");
  private static final Pattern NEXT_CLAUSE = Pattern.compile("\\s*+(else|catch|finally)\\b");
  private static final Pattern COMMAND = Pattern.compile("\\s*+/(exit|open)\\b");

  static Outline of(String text) {
    char[] code = text.toCharArray();
    scan(
        text,
        span -> {
          for (int i = span.start; i < span.end; i++) {
            // A text block's line ends are no line ends of the code.
            code[i] = !span.comment ? '"' : code[i] == '\n' ? '\n' : ' ';
          }
        });
    return new Outline(new String(code));
  }

  /** Reports each comment and literal, in order. */
  static void scan(String text, Consumer<Span> found) {
    int i = 0;
    while (i < text.length()) {
      char c = text.charAt(i);
      int end = i + 1;
      if (text.startsWith("//", i) || (i == 0 && text.startsWith("#!"))) {
        end = lineEnd(text, i);
        found.accept(new Span(i, end, true));
      } else if (text.startsWith("/*", i) && text.indexOf("*/", i + 2) >= 0) {
        end = text.indexOf("*/", i + 2) + 2;
        found.accept(new Span(i, end, true));
      } else if (c == '"' || c == '\'') {
        end = literalEnd(text, i);
        found.accept(new Span(i, end, false));
      } else if (c == '%' && startsMagic(text, i)) {
        // Its arguments are no Java: lib/*.jar opens no comment.
        end = lineEnd(text, i);
      }
      i = end;
    }
  }

  private static boolean startsMagic(String text, int at) {
    return text.substring(text.lastIndexOf('\n', at) + 1, at).isBlank()
        && at + 1 < text.length()
        && Character.isLetter(text.charAt(at + 1));
  }

  private static int literalEnd(String text, int start) {
    boolean block = text.startsWith("\"\"\"", start);
    String quote = text.substring(start, start + (block ? 3 : 1));
    int limit = block ? text.length() : lineEnd(text, start);
    int i = start + quote.length();
    while (i < limit && !text.startsWith(quote, i)) {
      i += text.charAt(i) == '\\' ? 2 : 1;
    }
    return Math.min(i + quote.length(), limit);
  }

  /** Says whether every literal has its closing quote. */
  static boolean closesLiterals(String text) {
    List<Span> spans = new ArrayList<>();
    scan(text, spans::add);
    return spans.stream()
        .allMatch(
            span ->
                span.comment
                    || (span.end - span.start > 1
                        && text.charAt(span.end - 1) == text.charAt(span.start)));
  }

  static int lineEnd(String text, int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  /** Returns the offset of the next code, or the length if there is none. */
  int next(int from) {
    int i = from;
    while (i < code.length() && Character.isWhitespace(code.charAt(i))) {
      i++;
    }
    return i;
  }

  /** Says whether a magic or one of JShell's commands starts here. */
  boolean isMagic(int at) {
    return code.startsWith("%", at) || startsAt(COMMAND, at);
  }

  /** Returns the first line end past {@code from} at which a statement may end. */
  int breakAfter(int from) {
    int depth = 0;
    char last = ' ';
    for (int i = from; i < code.length(); i++) {
      char c = code.charAt(i);
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (!Character.isWhitespace(c)) {
        last = c;
      } else if (c == '\n' && depth <= 0 && last != ' ' && !goesOn(last, i)) {
        return i;
      }
    }
    return code.length();
  }

  private boolean goesOn(char last, int at) {
    if (last == '}' && code.startsWith("{", next(at))) {
      return false;
    }
    return startsAt(NEXT_CLAUSE, at)
        || (last != ';' && startsAt(GOES_ON, at) && !startsAt(COMMAND, at));
  }

  private boolean startsAt(Pattern pattern, int at) {
    return pattern.matcher(code).region(at, code.length()).lookingAt();
  }

  /** Returns the offset of the first bracket past {@code from} that has no partner, or −1. */
  int unmatched(int from, int to) {
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = from; i < to; i++) {
      int closing = ")]}".indexOf(code.charAt(i));
      if ("([{".indexOf(code.charAt(i)) >= 0) {
        open.push(i);
      } else if (closing >= 0 && open.isEmpty()) {
        return i;
      } else if (closing >= 0) {
        int opening = open.pop();
        if (code.charAt(opening) != "([{".charAt(closing)) {
          return opening;
        }
      }
    }
    return open.isEmpty() ? -1 : open.peek();
  }
}
