package separatrix.internal.equations;

import java.util.Arrays;
import separatrix.internal.equations.Source.Place;

/** A statement in plain characters, each of which knows where in the source it came from. */
final class Line {
  private static final String TYPESET = "−–‐‑×·⋅∙•∗÷∕⁄′’‘´µϵϕϑ";
  private static final String PLAIN = "----******///''''μεφθ";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
  private static final String DOTTED = "ȧḃċḋėḟġḣṁṅȯṗṙṡṫẇẋẏż";
  private static final String UNDOTTED = "abcdefghmnoprstwxyz";

  private final Source source;
  private final StringBuilder text = new StringBuilder();
  private int[] offsets = new int[32];

  Line(Source source, int offset) {
    this.source = source;
    offsets[0] = offset;
  }

  /** Returns all of a source as one line. */
  static Line of(Source source) {
    Line line = new Line(source, 0);
    line.read(0, source.text().length());
    return line;
  }

  /** Returns a line with nothing in it, in the same place. */
  Line blank() {
    return new Line(source, offsets[0]);
  }

  /** Appends a range of the source, with a printer's signs turned into a programmer's. */
  void read(int from, int to) {
    String raw = source.text();
    for (int i = from; i < to; i++) {
      char c = raw.charAt(i);
      if (c >= ' ' && c <= '~') {
        append(c, i);
      } else if (RAISED.indexOf(c) >= 0) {
        boolean first = i == from || RAISED.indexOf(raw.charAt(i - 1)) < 0;
        append((first ? "^" : "") + "0123456789-".charAt(RAISED.indexOf(c)), i);
      } else {
        append(plain(c), i);
      }
    }
  }

  private static String plain(char c) {
    if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
      return " ";
    }
    if (Character.getType(c) == Character.FORMAT) {
      return "";
    }
    if (TYPESET.indexOf(c) >= 0) {
      return String.valueOf(PLAIN.charAt(TYPESET.indexOf(c)));
    }
    if (DOTTED.indexOf(c) >= 0) {
      return UNDOTTED.charAt(DOTTED.indexOf(c)) + "'";
    }
    return switch (c) {
      case '≤' -> "<=";
      case '≥' -> ">=";
      case '≠' -> "!=";
      case '\u0307' -> "'";
      default -> String.valueOf(c >= '₀' && c <= '₉' ? (char) (c - '₀' + '0') : c);
    };
  }

  /** Appends a range of another line. */
  void copy(Line other, int from, int to) {
    for (int i = from; i < to; i++) {
      append(other.text.charAt(i), other.offsets[i]);
    }
  }

  /** Appends characters that stand for one place in the source. */
  void append(String characters, int offset) {
    for (int i = 0; i < characters.length(); i++) {
      append(characters.charAt(i), offset);
    }
  }

  private void append(char c, int offset) {
    if (text.length() + 2 > offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * offsets.length);
    }
    offsets[text.length()] = offset;
    text.append(c);
    offsets[text.length()] = offset + 1;
  }

  /** Returns where a character came from; the line's length gives its end. */
  Place place(int index) {
    return new Place(source, offsets[index]);
  }

  String text() {
    return text.toString();
  }
}
