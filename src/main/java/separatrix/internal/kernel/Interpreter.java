package separatrix.internal.kernel;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Diag;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis;
import jdk.jshell.UnresolvedReferenceException;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;
import org.jspecify.annotations.Nullable;
import separatrix.internal.continuation.Progress;

/** A JShell in this JVM with the DSL imported. It runs one script or cell at a time. */
public final class Interpreter implements AutoCloseable {
  private final Runner runner = new Runner(new SnippetLoader());
  private final Imports imports = new Imports();
  private final Map<String, Statement> snippets = new HashMap<>();
  private final Magics magics = new Magics(this);
  private final JShell shell;
  private final Screen screen;

  public Interpreter(Screen screen) {
    this.screen = screen;
    Statics.showOn(screen);
    Progress.showWith(screen::progress);
    shell = JShell.builder().executionEngine(new Local(runner), Map.of()).build();
    importAll();
  }

  private record Local(Runner runner) implements ExecutionControlProvider {
    @Override
    public String name() {
      return "separatrix";
    }

    @Override
    public ExecutionControl generate(ExecutionEnv env, Map<String, String> parameters) {
      return runner;
    }
  }

  private void importAll() {
    SnippetEvent event = shell.eval(imports.snippet()).get(0);
    if (event.status() != Snippet.Status.VALID) {
      throw new IllegalStateException(
          "the DSL is not on the class path: "
              + shell.diagnostics(event.snippet()).map(d -> d.getMessage(null)).toList());
    }
  }

  /** Runs the statements in order up to the first failure, and shows the value of the last. */
  public void run(Source source) throws Failure {
    runner.takeInterruption();
    List<Statement> statements = split(source);
    Object value = run(statements);
    if (value == null || value instanceof PrintStream) {
      return;
    }
    Runner.Outcome shown =
        runner.call(
            () -> {
              screen.result(value);
              return null;
            });
    value(statements.get(statements.size() - 1), shown);
  }

  /** Returns the value of the last statement, if that is an expression. */
  @Nullable Object run(List<Statement> statements) throws Failure {
    Object value = null;
    for (Statement statement : statements) {
      if (runner.takeInterruption()) {
        throw Failure.interrupted(statement, "stopped before this line");
      }
      if (statement.magic() && statement.text().strip().equals("/exit")) {
        return null;
      }
      value = statement.magic() ? magics.run(statement) : evaluate(statement);
    }
    return value;
  }

  /** Cuts a source into statements, and rejects it whole if a bracket has no partner. */
  List<Statement> split(Source source) throws Failure {
    List<Statement> statements = Statement.split(source, analysis());
    Outline outline = Outline.of(source.text());
    for (Statement each : statements) {
      int at = each.magic() ? -1 : outline.unmatched(each.start(), each.end());
      // An unclosed literal hides brackets, and the compiler tells of it better.
      if (at >= 0 && Outline.closesLiterals(each.text())) {
        char bracket = source.text().charAt(at);
        String fault = "([{".indexOf(bracket) >= 0 ? " is never closed" : " closes nothing";
        int offset = at - each.start();
        throw Failure.syntax(each, offset, offset + 1, "this " + bracket + fault);
      }
    }
    return statements;
  }

  private @Nullable Object evaluate(Statement statement) throws Failure {
    if (imports.yieldTo(statement.text())) {
      importAll();
    }
    Object value = null;
    List<SnippetEvent> events = shell.eval(statement.code());
    Runner.Outcome outcome = runner.takeOutcome();
    for (SnippetEvent event : events) {
      if (event.causeSnippet() == null) {
        snippets.put("#" + event.snippet().id(), statement);
        check(statement, event, outcome);
        value = isExpression(event.snippet()) ? value(statement, outcome) : null;
      }
    }
    return value;
  }

  private static boolean isExpression(Snippet snippet) {
    return switch (snippet.subKind()) {
      case VAR_VALUE_SUBKIND, TEMP_VAR_EXPRESSION_SUBKIND, OTHER_EXPRESSION_SUBKIND -> true;
      default -> false;
    };
  }

  private void check(Statement statement, SnippetEvent event, Runner.Outcome outcome)
      throws Failure {
    Snippet snippet = event.snippet();
    if (event.status() == Snippet.Status.REJECTED) {
      List<Diag> errors = shell.diagnostics(snippet).filter(Diag::isError).toList();
      throw errors.isEmpty()
          ? Failure.syntax(statement, 0, 1, "this statement is incomplete")
          : Failure.compiling(statement, errors);
    }
    // Methods and classes may name what comes later, but a variable is wanted now.
    if (snippet.kind() == Snippet.Kind.VAR && event.status() != Snippet.Status.VALID) {
      throw Failure.syntax(statement, 0, 1, "cannot find " + missing((DeclarationSnippet) snippet));
    }
    if (event.exception() instanceof UnresolvedReferenceException e) {
      Statement declaration = snippets.getOrDefault("#" + e.getSnippet().id(), statement);
      List<Diag> errors = shell.diagnostics(e.getSnippet()).filter(Diag::isError).toList();
      throw errors.isEmpty()
          ? Failure.syntax(
              declaration,
              0,
              1,
              e.getSnippet().name() + " cannot run: cannot find " + missing(e.getSnippet()))
          : Failure.compiling(declaration, errors);
    }
    if (event.exception() != null) {
      throw Failure.thrown(statement, event.exception(), snippets);
    }
    value(statement, outcome);
  }

  private String missing(DeclarationSnippet snippet) {
    return String.join(", ", shell.unresolvedDependencies(snippet).toList());
  }

  private @Nullable Object value(Statement statement, Runner.Outcome outcome) throws Failure {
    if (outcome instanceof Runner.Stopped stopped) {
      throw Failure.interrupted(statement, stopped.detail());
    }
    if (outcome instanceof Runner.Threw threw) {
      throw Failure.thrown(statement, threw.thrown(), snippets);
    }
    return ((Runner.Returned) outcome).value();
  }

  /** Does work for a statement so that it can be interrupted, and returns its value. */
  @Nullable Object call(Statement statement, Callable<@Nullable Object> work) throws Failure {
    return value(statement, runner.call(work));
  }

  /** Asks the running code to end. Any thread may call this. */
  public void interrupt() {
    runner.interrupt();
  }

  void addToClassPath(Path jar) {
    shell.addToClasspath(jar.toAbsolutePath().toString());
  }

  void dryRun(boolean on) {
    runner.dry(on);
  }

  SourceCodeAnalysis analysis() {
    return shell.sourceCodeAnalysis();
  }

  @Override
  public void close() {
    Progress.showWith(report -> {});
    shell.close();
  }
}
