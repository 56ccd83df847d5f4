package separatrix.internal.kernel;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import separatrix.internal.continuation.Progress;
import separatrix.internal.plot.Bundle;

/** Runs a notebook without Jupyter. Its outputs go into its cells, and to a terminal. */
public final class Rerun implements Screen {
  private final Screen terminal;
  private final PrintStream out = System.out;
  private final PrintStream err = System.err;
  private final Streams streams = new Streams(this::printed);
  private final StringBuilder printing = new StringBuilder();
  private String printingTo = "";
  private JsonArray outputs = new JsonArray();
  private int count;

  private Rerun(Screen terminal) {
    this.terminal = terminal;
  }

  /** Runs the cells up to the first that fails, which keeps its error as its output. */
  public static void run(Notebook notebook, Screen terminal) throws Failure {
    List<Notebook.Cell> cells = notebook.cells().stream().filter(Notebook.Cell::isCode).toList();
    for (Notebook.Cell cell : cells) {
      cell.json().add("outputs", new JsonArray());
      cell.json().add("execution_count", JsonNull.INSTANCE);
      Notebook.object(cell.json(), "metadata").remove("execution");
    }
    notebook.sign();
    Rerun rerun = new Rerun(terminal);
    try (Interpreter interpreter = new Interpreter(rerun)) {
      List<Source> code = notebook.code();
      List<Notebook.Cell> runnable = notebook.runnable();
      for (int i = 0; i < code.size(); i++) {
        rerun.run(interpreter, runnable.get(i), code.get(i));
      }
    } finally {
      rerun.streams.close();
    }
  }

  private void run(Interpreter interpreter, Notebook.Cell cell, Source source) throws Failure {
    synchronized (this) {
      outputs = cell.json().getAsJsonArray("outputs");
      cell.json().addProperty("execution_count", ++count);
    }
    try {
      interpreter.run(source);
    } catch (Failure e) {
      streams.flush();
      add("error", e.content());
      if (!cell.hasTag("raises-exception")) {
        throw e;
      }
    } finally {
      streams.flush();
      endStream();
    }
  }

  private synchronized void printed(String name, String text) {
    (name.equals("stdout") ? out : err).print(text);
    if (!name.equals(printingTo)) {
      endStream();
      printingTo = name;
    }
    printing.append(text);
  }

  private synchronized void endStream() {
    if (!printing.isEmpty()) {
      List<String> text = lines(printing.toString());
      printing.setLength(0);
      add("stream", Map.of("name", printingTo, "text", text));
    }
  }

  @Override
  public void display(Object value) {
    show("display_data", value, Map.of());
  }

  @Override
  public void result(Object value) {
    show("execute_result", value, Map.of("execution_count", count));
  }

  @Override
  public void progress(Progress.Report report) {
    terminal.progress(report);
  }

  private void show(String type, Object value, Map<String, Object> more) {
    Bundle bundle = Bundle.of(value);
    Map<String, Object> data = new TreeMap<>();
    bundle
        .data()
        .forEach((kind, form) -> data.put(kind, kind.startsWith("text/") ? lines(form) : form));
    Map<String, Object> content = new TreeMap<>(more);
    content.put("data", data);
    content.put("metadata", bundle.metadata());
    streams.flush();
    terminal.display(value);
    add(type, content);
  }

  private synchronized void add(String type, Map<String, Object> content) {
    endStream();
    JsonObject output = Notebook.JSON.toJsonTree(content).getAsJsonObject();
    output.addProperty("output_type", type);
    outputs.add(output);
  }

  private static List<String> lines(String text) {
    return List.of(text.split("(?<=\n)", 0));
  }
}
