package separatrix.internal.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The shape of Java text.
 *
 * @param code the text with comments blanked and literals filled with quotes, offset for offset
 */
record Outline(String code, List<Span> spans) {
  /** A comment or a literal. */
  record Span(int start, int end, boolean comment, boolean closed) {}

  static final String OPENING = "([{";
  static final String CLOSING = ")]}";

  static Outline of(String text) {
    List<Span> spans = new ArrayList<>();
    int i = 0;
    while (i < text.length()) {
      char c = text.charAt(i);
      if (text.startsWith("//", i) || (i == 0 && text.startsWith("#!"))) {
        spans.add(new Span(i, lineEnd(text, i), true, true));
      } else if (text.startsWith("/*", i)) {
        int close = text.indexOf("*/", i + 2);
        spans.add(new Span(i, close < 0 ? text.length() : close + 2, true, close >= 0));
      } else if (c == '"' || c == '\'') {
        spans.add(literal(text, i));
      } else {
        // A magic's arguments are no Java: lib/*.jar opens no comment.
        i = c == '%' && startsMagic(text, i) ? lineEnd(text, i) : i + 1;
        continue;
      }
      i = spans.get(spans.size() - 1).end;
    }
    char[] code = text.toCharArray();
    for (Span span : spans) {
      for (int j = span.start; j < span.end; j++) {
        code[j] = !span.comment || !span.closed ? '"' : code[j] == '\n' ? '\n' : ' ';
      }
    }
    return new Outline(new String(code), spans);
  }

  private static boolean startsMagic(String text, int at) {
    return text.substring(text.lastIndexOf('\n', at) + 1, at).isBlank()
        && at + 1 < text.length()
        && Character.isLetter(text.charAt(at + 1));
  }

  private static Span literal(String text, int start) {
    boolean block = text.startsWith("\"\"\"", start);
    String quote = text.substring(start, start + (block ? 3 : 1));
    int limit = block ? text.length() : lineEnd(text, start);
    int i = start + quote.length();
    while (i < limit && !text.startsWith(quote, i)) {
      i += text.charAt(i) == '\\' ? 2 : 1;
    }
    return new Span(start, Math.min(i + quote.length(), limit), false, i < limit);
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

  boolean startsWith(Pattern pattern, int at) {
    return pattern.matcher(code).region(at, code.length()).lookingAt();
  }

  /** Returns the offset of a quote, comment or bracket in this range without its partner, or −1. */
  int unmatched(int from, int to) {
    for (Span span : spans) {
      if (!span.closed && span.start >= from && span.start < to) {
        return span.start;
      }
    }
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = from; i < to; i++) {
      int closing = CLOSING.indexOf(code.charAt(i));
      if (OPENING.indexOf(code.charAt(i)) >= 0) {
        open.push(i);
      } else if (closing >= 0 && open.isEmpty()) {
        return i;
      } else if (closing >= 0) {
        int opening = open.pop();
        if (code.charAt(opening) != OPENING.charAt(closing)) {
          return opening;
        }
      }
    }
    return open.isEmpty() ? -1 : open.peek();
  }
}
