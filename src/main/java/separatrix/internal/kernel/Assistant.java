package separatrix.internal.kernel;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jdk.jshell.SourceCodeAnalysis;
import jdk.jshell.SourceCodeAnalysis.Suggestion;

/** Completion and help at a cursor in a cell. */
final class Assistant {
  /** Words that may replace the cell's text from {@code start} to the cursor. */
  record Completions(int start, List<String> words) {}

  private static final Pattern VARIABLE = Pattern.compile("[\\w.<>,\\[\\] ]+\\s\\w+\\s*=");

  /** They would bury the few calls that may come next in a chain. */
  private static final Set<String> OF_EVERY_OBJECT =
      Set.of(
          "equals(", "getClass()", "hashCode()", "notify()", "notifyAll()", "toString()", "wait(");

  private final SourceCodeAnalysis analysis;
  private final String cell;
  private final int cursor;

  Assistant(Interpreter interpreter, String cell, int cursor) {
    analysis = interpreter.analysis();
    // Offsets must hold, so no character may go.
    this.cell = cell.replace('\r', ' ');
    this.cursor = cursor;
  }

  Completions completions() {
    int start = wordStart(cursor);
    String typed = cell.substring(start, cursor);
    if (cell.substring(cell.lastIndexOf('\n', start - 1) + 1, start).strip().equals("%")) {
      return new Completions(
          start - 1, Magics.NAMES.stream().filter(name -> name.startsWith("%" + typed)).toList());
    }
    for (String input : inputs(cursor)) {
      int[] anchor = {input.length()};
      List<String> words =
          analysis.completionSuggestions(input, input.length(), anchor).stream()
              .map(Suggestion::continuation)
              .filter(word -> !word.startsWith("$") && !word.startsWith("do_it$"))
              .filter(word -> !typed.isEmpty() || !OF_EVERY_OBJECT.contains(word))
              .distinct()
              .toList();
      if (!words.isEmpty()) {
        return new Completions(cursor - (input.length() - anchor[0]), words);
      }
    }
    return new Completions(cursor, List.of());
  }

  /** Returns help for the name at the cursor, else for the call around it, else nothing. */
  String help() {
    int end = cursor;
    while (end < cell.length() && Character.isJavaIdentifierPart(cell.charAt(end))) {
      end++;
    }
    String code = Outline.of(cell).code();
    String help = "";
    if (end > 0 && Character.isJavaIdentifierPart(code.charAt(end - 1))) {
      help = help(end, "(");
      help = help.isEmpty() ? help(end, "") : help;
    }
    int bracket = openBracket(code, code.startsWith(")", cursor - 1) ? cursor - 1 : cursor);
    return help.isEmpty() && bracket >= 0 ? help(bracket, "(") : help;
  }

  private String help(int end, String suffix) {
    for (String before : inputs(end)) {
      String input = before + suffix;
      String help =
          analysis.documentation(input, input.length(), true).stream()
              .map(found -> Javadoc.of(found.signature(), found.javadoc()))
              .distinct()
              .collect(Collectors.joining("\n\n"));
      if (!help.isEmpty()) {
        return help;
      }
    }
    return "";
  }

  private static int openBracket(String code, int before) {
    int depth = 0;
    for (int i = before - 1; i >= 0; i--) {
      depth += code.charAt(i) == ')' ? 1 : code.charAt(i) == '(' ? -1 : 0;
      if (depth < 0) {
        return i;
      }
    }
    return -1;
  }

  private int wordStart(int end) {
    int start = end;
    while (start > 0 && Character.isJavaIdentifierPart(cell.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /**
   * Returns what to ask JShell about: the statement up to this offset, first behind the variables
   * that the cell declares above it, which may not have been run yet, and then alone.
   */
  private List<String> inputs(int end) {
    // The added letter makes a statement of a cursor that stands after a finished one.
    List<Statement> statements = Statement.split(new Source("", cell.substring(0, end) + "x"));
    Statement last = statements.isEmpty() ? null : statements.get(statements.size() - 1);
    if (last == null || last.magic() || last.end() <= end) {
      return List.of();
    }
    String current = cell.substring(last.start(), end);
    String variables =
        statements.subList(0, statements.size() - 1).stream()
            .map(Statement::code)
            .filter(code -> VARIABLE.matcher(code).lookingAt())
            .collect(Collectors.joining("\n"));
    return variables.isEmpty() ? List.of(current) : List.of("{" + variables + current, current);
  }
}
