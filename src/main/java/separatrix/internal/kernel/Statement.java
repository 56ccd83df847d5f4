package separatrix.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import jdk.jshell.SourceCodeAnalysis;
import jdk.jshell.SourceCodeAnalysis.Completeness;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;

/** One JShell snippet or one magic, and its place in a source. */
record Statement(Source source, int start, int end, Kind kind) {
  /** What the text is. */
  enum Kind {
    MAGIC,
    WHOLE,
    LACKS_SEMICOLON,
    /** More text could yet complete it. */
    UNFINISHED
  }

  /**
   * Cuts a source into statements. As in JShell a line's end may stand for a semicolon, but unlike
   * there the next line may carry a chain on.
   */
  static List<Statement> split(Source source, SourceCodeAnalysis analysis) {
    String text = source.text();
    Outline outline = Outline.of(text);
    List<Statement> all = new ArrayList<>();
    int start = outline.next(0);
    while (start < text.length()) {
      Statement next =
          outline.isMagic(start)
              ? new Statement(source, start, Outline.lineEnd(text, start), Kind.MAGIC)
              : snippet(source, outline, start, analysis);
      all.add(next);
      start = outline.next(next.end);
    }
    return all;
  }

  private static Statement snippet(
      Source source, Outline outline, int start, SourceCodeAnalysis analysis) {
    int end = start;
    do {
      end = outline.breakAfter(end);
      int last = outline.code().substring(0, end).stripTrailing().length();
      CompletionInfo first = analysis.analyzeCompletion(source.text().substring(start, last));
      if (first.completeness() == Completeness.UNKNOWN) {
        return new Statement(source, start, last, Kind.WHOLE);
      }
      if (first.completeness().isComplete()) {
        int firstEnd = Math.max(start + 1, last - first.remaining().length());
        boolean bare = first.completeness() == Completeness.COMPLETE_WITH_SEMI;
        return new Statement(source, start, firstEnd, bare ? Kind.LACKS_SEMICOLON : Kind.WHOLE);
      }
    } while (end < source.text().length());
    return new Statement(source, start, outline.code().stripTrailing().length(), Kind.UNFINISHED);
  }

  String text() {
    return source.text().substring(start, end);
  }

  /** Returns the text as JShell wants it. */
  String code() {
    return kind == Kind.LACKS_SEMICOLON ? text() + ";" : text();
  }

  boolean magic() {
    return kind == Kind.MAGIC;
  }

  int line() {
    return source.lineAt(start);
  }
}
