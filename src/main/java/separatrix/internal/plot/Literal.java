package separatrix.internal.plot;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;

/**
 * Reads the object that jsplot writes for a trace or layout. That is not quite JavaScript: between
 * single quotes stands a user's text with HTML's entities, but with its backslashes as they were.
 */
final class Literal {
  private final String source;
  private int at;

  private Literal(String source) {
    this.source = source;
    at = Math.max(0, source.indexOf('{'));
  }

  /** Returns the first object in a statement. Its strings are as plotly.js should get them. */
  static JsonObject read(String statement) {
    return new Literal(statement).object();
  }

  private JsonElement value() {
    return switch (next()) {
      case '{' -> object();
      case '[' -> array();
      case '\'', '"' -> new JsonPrimitive(string());
      default -> constant(word());
    };
  }

  private JsonObject object() {
    expect('{');
    JsonObject object = new JsonObject();
    while (next() != '}') {
      String key = next() == '"' || next() == '\'' ? string() : word();
      expect(':');
      object.add(key, value());
    }
    at++;
    return object;
  }

  private JsonArray array() {
    expect('[');
    JsonArray array = new JsonArray();
    while (next() != ']') {
      array.add(value());
    }
    at++;
    return array;
  }

  private String string() {
    int start = at;
    char quote = source.charAt(at++);
    while (at < source.length() && source.charAt(at) != quote) {
      at += quote == '"' && source.charAt(at) == '\\' ? 2 : 1;
    }
    if (at++ >= source.length()) {
      throw refusal();
    }
    String text = source.substring(start + 1, at - 1);
    if (quote == '\'') {
      return text.replace("&quot;", "\"").replace("&#39;", "'");
    }
    try {
      return Spec.plain(
          text.contains("\\")
              ? JsonParser.parseString(source.substring(start, at)).getAsString()
              : text);
    } catch (JsonParseException e) {
      return Spec.plain(text);
    }
  }

  private String word() {
    int start = at;
    while (at < source.length()
        && (Character.isLetterOrDigit(source.charAt(at))
            || "_+-.".indexOf(source.charAt(at)) >= 0)) {
      at++;
    }
    if (at == start) {
      throw refusal();
    }
    return source.substring(start, at);
  }

  private JsonElement constant(String word) {
    return switch (word) {
      case "true", "false" -> new JsonPrimitive(word.equals("true"));
      case "null", "undefined", "NaN", "Infinity", "-Infinity" -> JsonNull.INSTANCE;
      default -> {
        try {
          yield new JsonPrimitive(Double.parseDouble(word));
        } catch (NumberFormatException e) {
          yield new JsonPrimitive(word);
        }
      }
    };
  }

  private void expect(char wanted) {
    if (next() != wanted) {
      throw refusal();
    }
    at++;
  }

  /** Skips spaces and commas, of which the templates leave some over and some out. */
  private char next() {
    while (at < source.length()
        && (source.charAt(at) == ',' || Character.isWhitespace(source.charAt(at)))) {
      at++;
    }
    if (at >= source.length()) {
      throw refusal();
    }
    return source.charAt(at);
  }

  private IllegalArgumentException refusal() {
    String near =
        source.substring(
            Math.min(source.length(), Math.max(0, at - 30)), Math.min(source.length(), at + 30));
    return new IllegalArgumentException(
        "cannot read the figure near \""
            + near.strip()
            + "\"; a trace must be an object of constants");
  }
}
