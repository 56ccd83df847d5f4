package separatrix.internal.plot;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;

/**
 * The arguments of plotly.js's {@code newPlot}.
 *
 * @param events a jsplot figure's own JavaScript, which is run on {@code target} once it is drawn
 */
public record Spec(JsonArray data, JsonObject layout, JsonObject config, String events) {
  /** Returns JSON that may stand inside a script element, whatever its strings hold. */
  static String inScript(JsonElement json) {
    return json.toString().replace("<", "\\u003c");
  }

  /** Returns text that plotly.js shows as it is, and does not read as markup. */
  static String plain(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** In a scene plotly.js reads tags but no entities, so a tag is broken by a space of no width. */
  static String inScene(String text) {
    return text.replace("<", "<\u200b");
  }

  /** Undoes {@link #plain} and {@link #inScene}. */
  static String unescaped(String text) {
    return text.replace("<\u200b", "<")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&");
  }

  /** Returns an object from keys and values in turn. */
  static JsonObject object(Object... entries) {
    JsonObject object = new JsonObject();
    for (int i = 0; i < entries.length; i += 2) {
      object.add((String) entries[i], element(entries[i + 1]));
    }
    return object;
  }

  static JsonArray array(Object... items) {
    JsonArray array = new JsonArray();
    for (Object item : items) {
      array.add(element(item));
    }
    return array;
  }

  private static JsonElement element(Object value) {
    if (value instanceof String text) {
      return new JsonPrimitive(text);
    }
    if (value instanceof Number number) {
      return new JsonPrimitive(number);
    }
    return value instanceof Boolean flag ? new JsonPrimitive(flag) : (JsonElement) value;
  }
}
