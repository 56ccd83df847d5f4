package separatrix.internal.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import separatrix.internal.equations.Syntax.Name;

/** Cuts a source into statements: drops comments, joins continued lines and writes out arrays. */
final class Statements {
  private static final Pattern RANGE =
      Pattern.compile("\\[ *+(-?\\d{1,9}) *+\\.\\. *+(-?\\d{1,9}) *+\\]");
  private static final Pattern SINGULAR_KERNEL =
      Pattern.compile("(?i)\\bint\\[[^\\[\\]]*+\\] *+\\{");

  private final Source source;
  private final Declarations declarations = new Declarations();
  private int at;
  private long written;

  private Statements(Source source) {
    this.source = source;
  }

  static Declarations read(Source source) {
    return new Statements(source).read();
  }

  private Declarations read() {
    while (at < source.text().length()) {
      Line line = next();
      String text = line.text().strip();
      if (text.startsWith("%")) {
        block(line);
      } else if (text.indexOf('[') >= 0 && !Declarations.ignores(line)) {
        repeat(line, List.of(line));
      } else if (!declarations.add(line)) {
        break;
      }
    }
    return declarations;
  }

  private Line next() {
    String text = source.text();
    Line line = new Line(source, at);
    boolean continued = true;
    while (continued && at < text.length()) {
      int end = text.indexOf('\n', at);
      end = end < 0 ? text.length() : end;
      int stop = at;
      while (stop < end && text.charAt(stop) != '#') {
        stop++;
      }
      if (stop == at && text.startsWith("#include ", at)) {
        throw new Source.Place(source, at)
            .error("Separatrix does not follow #include; paste that file's lines here");
      }
      while (stop > at && Character.isWhitespace(text.charAt(stop - 1))) {
        stop--;
      }
      continued = stop > at && text.charAt(stop - 1) == '\\';
      line.read(at, continued ? stop - 1 : stop);
      at = end + 1;
    }
    return line;
  }

  /** Repeats the lines between %[from..to] and %. A % with no range is a comment. */
  private void block(Line head) {
    if (!RANGE.matcher(head.text()).find()) {
      return;
    }
    List<Line> lines = new ArrayList<>();
    while (at < source.text().length()) {
      Line line = next();
      if (line.text().strip().startsWith("%")) {
        repeat(head, lines);
        return;
      }
      if (!Declarations.ignores(line)) {
        lines.add(line);
      }
    }
    throw head.place(0).error("this block never ends; close it with a line that has only %");
  }

  private void repeat(Line head, List<Line> lines) {
    Matcher range = RANGE.matcher(head.text());
    if (!range.find()) {
      if (head.text().contains("..")) {
        throw head.place(head.text().indexOf('['))
            .error("a range takes two whole numbers within the limit, as in [1..9]");
      }
      boolean options = head.text().strip().startsWith("@");
      declarations.add(options ? head : entry(head, indices(head, ""), 0));
      return;
    }
    int from = Integer.parseInt(range.group(1));
    int to = Integer.parseInt(range.group(2));
    int count = Math.abs(to - from) + 1;
    if (count > Limits.ARRAY) {
      throw head.place(range.start())
          .error(
              "this array has %s entries, past the limit of %s; write so large a system in Java, with ode(n, (x, dx) -> …)"
                  .formatted(count, Limits.ARRAY));
    }
    List<List<Index>> indices = new ArrayList<>();
    for (Line line : lines) {
      written += (line.text().length() + 1L) * count;
      if (written > Limits.SIZE) {
        throw head.place(range.start())
            .error(Source.tooLarge("written out, the text", "characters"));
      }
      indices.add(indices(line, range.group().replace(" ", "")));
    }
    for (int i = 0; i < count; i++) {
      for (int k = 0; k < lines.size(); k++) {
        declarations.add(entry(lines.get(k), indices.get(k), to < from ? from - i : from + i));
      }
    }
  }

  private static List<Index> indices(Line line, String range) {
    String text = line.text();
    Matcher kernel = SINGULAR_KERNEL.matcher(text);
    if (kernel.find()) {
      throw Unsupported.INTEGRAL.at(line.place(kernel.start()), "int");
    }
    List<Index> indices = new ArrayList<>();
    for (int open = text.indexOf('['); open >= 0; open = text.indexOf('[', open + 1)) {
      int close = text.indexOf(']', open);
      if (close < 0) {
        throw line.place(open).error("this [ is never closed; add its ]");
      }
      String bracket = text.substring(open, close + 1);
      Graph graph = new Graph();
      int node = graph.input(0, 0);
      if (!bracket.contains("..")) {
        Line inside = line.blank();
        inside.copy(line, open + 1, close);
        node =
            new Resolver(
                    graph, new Counter(range.isEmpty() ? Scope.MISSING : node), line.place(open))
                .node(Parser.whole(inside), line.place(open));
      } else if (!bracket.replace(" ", "").equals(range)) {
        throw line.place(open).error("this range is not " + range + "; give it a line of its own");
      }
      indices.add(new Index(open, close, graph, node));
    }
    return indices;
  }

  private static Line entry(Line line, List<Index> indices, int j) {
    String text = line.text();
    Line entry = line.blank();
    int from = 0;
    for (Index index : indices) {
      entry.copy(line, from, index.open());
      double value =
          index.graph().evaluate(new int[] {index.node()}, new double[0], new double[] {j})[0];
      boolean inName = index.open() > 0 && Parser.continuesName(text.charAt(index.open() - 1));
      if (value != (int) value || (inName && value < 0)) {
        throw line.place(index.open())
            .error("at j = %s this index is %s; keep it whole, and from 0 up".formatted(j, value));
      }
      String digits = Integer.toString((int) value);
      entry.append(value < 0 ? "(" + digits + ")" : digits, line.place(index.open()).offset());
      from = index.close() + 1;
    }
    entry.copy(line, from, text.length());
    return entry;
  }

  /** Square brackets, and their value as a function of j. */
  private record Index(int open, int close, Graph graph, int node) {}

  private record Counter(int node) implements Scope {
    @Override
    public int find(Name name) {
      return name.text().equalsIgnoreCase("j") ? node : MISSING;
    }

    @Override
    public String unknown(String name) {
      return node == MISSING
          ? "this index needs a range on its line, as in x[1..9]' = x[j-1]"
          : "an index can use only j and numbers, not " + name;
    }
  }
}
