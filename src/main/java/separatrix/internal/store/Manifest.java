package separatrix.internal.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A JSON object whose getters name the entry that is missing or of the wrong type. */
public final class Manifest {
  /** JSON has no such numbers, so they stand as text. */
  private static final List<String> NOT_FINITE = List.of("NaN", "Infinity", "-Infinity");

  private final String place;
  private final JsonObject entries;

  Manifest() {
    this("", new JsonObject());
  }

  private Manifest(String place, JsonObject entries) {
    this.place = place;
    this.entries = entries;
  }

  static Manifest parse(String json) {
    try {
      measure(json);
    } catch (IOException e) {
      throw new Damage(
          "its manifest is no JSON, or is nested more than " + Limits.NESTING + " deep");
    }
    return new Manifest("", JsonParser.parseString(json).getAsJsonObject());
  }

  /** Walks through the text, so that no tree is built that is too deep or too large. */
  private static void measure(String json) throws IOException {
    JsonReader reader = new JsonReader(new StringReader(json));
    reader.setStrictness(Strictness.STRICT);
    reader.setNestingLimit(Limits.NESTING);
    Damage.unless(json.stripLeading().startsWith("{"), "its manifest is no JSON object");
    for (int tokens = 0; tokens <= Limits.MANIFEST_VALUES; tokens++) {
      switch (reader.peek()) {
        case BEGIN_OBJECT -> reader.beginObject();
        case END_OBJECT -> reader.endObject();
        case BEGIN_ARRAY -> reader.beginArray();
        case END_ARRAY -> reader.endArray();
        case END_DOCUMENT -> {
          return;
        }
        default -> reader.skipValue();
      }
    }
    throw new Damage("its manifest has more than " + Limits.MANIFEST_VALUES + " values");
  }

  public Manifest put(String key, String value) {
    entries.addProperty(key, value);
    return this;
  }

  public Manifest put(String key, boolean value) {
    entries.addProperty(key, value);
    return this;
  }

  public Manifest put(String key, int value) {
    entries.addProperty(key, value);
    return this;
  }

  public Manifest put(String key, double value) {
    entries.add(key, json(value));
    return this;
  }

  public Manifest put(String key, Enum<?> value) {
    return put(key, value.name());
  }

  public Manifest put(String key, double[] values) {
    JsonArray array = new JsonArray();
    Arrays.stream(values).mapToObj(Manifest::json).forEach(array::add);
    entries.add(key, array);
    return this;
  }

  public Manifest put(String key, List<String> values) {
    JsonArray array = new JsonArray();
    values.forEach(array::add);
    entries.add(key, array);
    return this;
  }

  private static JsonPrimitive json(double value) {
    return Double.isFinite(value) ? new JsonPrimitive(value) : new JsonPrimitive("" + value);
  }

  /** Adds an empty object, and returns it. */
  public Manifest open(String key) {
    entries.add(key, new JsonObject());
    return part(key);
  }

  /** Adds an empty object to a list, and returns it. */
  public Manifest append(String key) {
    if (!has(key)) {
      entries.add(key, new JsonArray());
    }
    JsonObject added = new JsonObject();
    entries.getAsJsonArray(key).add(added);
    return new Manifest(place + key + ".", added);
  }

  public boolean has(String key) {
    return entries.has(key);
  }

  public List<String> keys() {
    return List.copyOf(entries.keySet());
  }

  public String text(String key) {
    return primitive(key, entries.get(key), JsonPrimitive::isString, "text").getAsString();
  }

  public boolean flag(String key) {
    return primitive(key, entries.get(key), JsonPrimitive::isBoolean, "true or false")
        .getAsBoolean();
  }

  public double real(String key) {
    return real(key, entries.get(key));
  }

  private double real(String key, @Nullable JsonElement value) {
    Predicate<JsonPrimitive> numeric = p -> p.isNumber() || NOT_FINITE.contains(p.getAsString());
    return primitive(key, value, numeric, "a number").getAsDouble();
  }

  /** Returns a finite number that is 0 or more. */
  public double size(String key) {
    double value = real(key);
    if (!(value >= 0 && Double.isFinite(value))) {
      throw wrong(key, "a finite number, 0 or more");
    }
    return value;
  }

  public int integer(String key, int least, int most) {
    double value = real(key);
    if (value != Math.rint(value) || value < least || value > most) {
      throw wrong(key, "a whole number from " + least + " to " + most);
    }
    return (int) value;
  }

  public <E extends Enum<E>> E choice(String key, Class<E> type) {
    String name = text(key).toUpperCase(Locale.ROOT);
    return Arrays.stream(type.getEnumConstants())
        .filter(constant -> constant.name().equals(name))
        .findFirst()
        .orElseThrow(() -> wrong(key, "one of " + Arrays.toString(type.getEnumConstants())));
  }

  public double[] reals(String key) {
    return list(key).stream().mapToDouble(value -> real(key, value)).toArray();
  }

  public List<String> texts(String key) {
    return list(key).stream()
        .map(value -> primitive(key, value, JsonPrimitive::isString, "text").getAsString())
        .toList();
  }

  public Manifest part(String key) {
    return part(key, entries.get(key));
  }

  private Manifest part(String key, @Nullable JsonElement value) {
    if (value instanceof JsonObject object) {
      return new Manifest(place + key + ".", object);
    }
    throw wrong(key, "an object");
  }

  /** Returns the objects in a list, which is empty if nothing was appended. */
  public List<Manifest> parts(String key) {
    return has(key) ? list(key).stream().map(value -> part(key, value)).toList() : List.of();
  }

  private List<JsonElement> list(String key) {
    if (entries.get(key) instanceof JsonArray array) {
      return array.asList();
    }
    throw wrong(key, "a list");
  }

  private JsonPrimitive primitive(
      String key, @Nullable JsonElement value, Predicate<JsonPrimitive> fits, String expected) {
    if (value instanceof JsonPrimitive primitive && fits.test(primitive)) {
      return primitive;
    }
    throw wrong(key, expected);
  }

  private Damage wrong(String key, String expected) {
    return new Damage("in its manifest, " + place + key + " must be " + expected);
  }

  @Override
  public String toString() {
    StringWriter text = new StringWriter();
    try (JsonWriter out = new JsonWriter(text)) {
      out.setIndent("  ");
      write(entries, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Gson's own way would first load all its adapters, which takes as long as a short run. */
  private static void write(JsonElement value, JsonWriter out) throws IOException {
    if (value instanceof JsonObject object) {
      out.beginObject();
      for (String key : object.keySet()) {
        write(object.get(key), out.name(key));
      }
      out.endObject();
    } else if (value instanceof JsonArray array) {
      out.beginArray();
      for (JsonElement each : array) {
        write(each, out);
      }
      out.endArray();
    } else if (value instanceof JsonPrimitive primitive) {
      if (primitive.isString()) {
        out.value(primitive.getAsString());
      } else {
        out.jsonValue(primitive.getAsString());
      }
    } else {
      out.nullValue();
    }
  }
}
