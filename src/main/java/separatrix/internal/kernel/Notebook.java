package separatrix.internal.kernel;

import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A notebook file in nbformat 4. What we do not know of it is kept as it is. */
public final class Notebook {
  static final Gson JSON =
      new GsonBuilder()
          .disableHtmlEscaping()
          .serializeNulls()
          .setFormattingStyle(FormattingStyle.PRETTY.withIndent(" "))
          .create();

  /** One cell, as a view of the file's object. */
  record Cell(JsonObject json) {
    String type() {
      return text(json.get("cell_type"));
    }

    boolean isCode() {
      return type().equals("code");
    }

    String source() {
      return text(json.get("source"));
    }

    boolean hasTag(String tag) {
      return object(json, "metadata").get("tags") instanceof JsonArray tags
          && tags.contains(new JsonPrimitive(tag));
    }
  }

  private final Path file;
  private final JsonObject json;
  private final List<Cell> cells = new ArrayList<>();

  private Notebook(Path file, JsonObject json) {
    this.file = file;
    this.json = json;
    if (!text(json.get("nbformat")).equals("4") || !(json.get("cells") instanceof JsonArray all)) {
      throw new IllegalArgumentException(
          file + " is no notebook in format 4; open it in JupyterLab and save it");
    }
    String language = text(object(object(json, "metadata"), "kernelspec").get("language"));
    if (!language.isEmpty() && !language.equalsIgnoreCase("java")) {
      throw new IllegalArgumentException(
          file + " is a notebook in " + language + "; Separatrix runs only those in Java");
    }
    all.forEach(cell -> cells.add(new Cell(cell.getAsJsonObject())));
  }

  public static Notebook read(Path file) {
    String text = Source.read(file).text();
    try {
      return new Notebook(file, JsonParser.parseString(text).getAsJsonObject());
    } catch (JsonParseException | IllegalStateException e) {
      String place =
          String.valueOf(e.getMessage()).replaceFirst("(?s).*( at line \\d+).*|.*", "$1");
      throw new IllegalArgumentException(file + " is no notebook: its JSON is broken" + place, e);
    }
  }

  /** Returns what a notebook and the kernel say of their language. */
  static Map<String, String> language() {
    return Map.of(
        "name", "java",
        "version", System.getProperty("java.version"),
        "mimetype", "text/x-java",
        "file_extension", ".jsh",
        "pygments_lexer", "java",
        "codemirror_mode", "java");
  }

  Path file() {
    return file;
  }

  List<Cell> cells() {
    return cells;
  }

  /** Returns the cells that a run executes. */
  List<Cell> runnable() {
    return cells.stream()
        .filter(cell -> cell.isCode() && !cell.source().isBlank() && !cell.hasTag("skip-execution"))
        .toList();
  }

  /** Returns the text of those cells, named as the run numbers them. */
  List<Source> code() {
    List<Source> code = new ArrayList<>();
    for (Cell cell : runnable()) {
      code.add(new Source(file + ":In[" + (code.size() + 1) + "]", cell.source()));
    }
    return code;
  }

  /** Records who ran it. */
  void sign() {
    JsonObject metadata = object(json, "metadata");
    json.add("metadata", metadata);
    if (!metadata.has("kernelspec")) {
      metadata.add(
          "kernelspec",
          JSON.toJsonTree(
              Map.of("name", Kernel.NAME, "display_name", "Separatrix", "language", "java")));
    }
    metadata.add("language_info", JSON.toJsonTree(language()));
    metadata.add(Kernel.NAME, JSON.toJsonTree(Map.of("versions", Product.versions())));
  }

  /** Returns the file's text, laid out as Jupyter does, so that differences stay small. */
  public String toJson() {
    return JSON.toJson(sorted(json)) + "\n";
  }

  private static JsonElement sorted(JsonElement element) {
    if (element instanceof JsonObject object) {
      JsonObject result = new JsonObject();
      new TreeMap<>(object.asMap()).forEach((key, value) -> result.add(key, sorted(value)));
      return result;
    }
    if (element instanceof JsonArray array) {
      JsonArray result = new JsonArray();
      array.forEach(item -> result.add(sorted(item)));
      return result;
    }
    return element;
  }

  /** Returns text that the format may hold as a string or as a list of lines. */
  static String text(@Nullable JsonElement element) {
    if (element instanceof JsonArray lines) {
      return lines.asList().stream().map(Notebook::text).collect(Collectors.joining());
    }
    return element instanceof JsonPrimitive text ? text.getAsString() : "";
  }

  static JsonObject object(JsonObject parent, String key) {
    return parent.get(key) instanceof JsonObject child ? child : new JsonObject();
  }
}
