package org.hopesolver.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A JSON value as a tree of ordered maps, lists, strings, numbers and booleans. Asking it for what
 * it does not hold is an {@link IOException}, as any other damage to a file is.
 */
record Json(Object tree) {
  private static final JsonFactory FACTORY = new JsonFactory();

  /** Returns an ordered map of keys, each followed by its value. */
  static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }

  /** Returns the first value in some UTF-8 text. */
  static Json parse(byte[] bytes) throws IOException {
    try (JsonParser parser = FACTORY.createParser(bytes)) {
      parser.nextToken();
      return new Json(read(parser));
    }
  }

  /** Returns each of the values that follow one another in some UTF-8 text. */
  static List<Json> parseAll(byte[] bytes) throws IOException {
    List<Json> values = new ArrayList<>();
    try (JsonParser parser = FACTORY.createParser(bytes)) {
      while (parser.nextToken() != null) {
        values.add(new Json(read(parser)));
      }
    }
    return values;
  }

  private static Object read(JsonParser parser) throws IOException {
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      Map<String, Object> map = new LinkedHashMap<>();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        map.put(key, read(parser));
      }
      return map;
    }
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      List<Object> list = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        list.add(read(parser));
      }
      return list;
    }
    if (parser.hasToken(JsonToken.VALUE_STRING)) {
      return parser.getText();
    }
    boolean isBoolean = parser.hasCurrentToken() && parser.currentToken().isBoolean();
    return isBoolean ? parser.getBooleanValue() : parser.getNumberValue();
  }

  /** Returns indented UTF-8 text. */
  byte[] toBytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator generator = FACTORY.createGenerator(bytes).useDefaultPrettyPrinter()) {
      write(tree, generator);
      generator.writeRaw('\n');
    }
    return bytes.toByteArray();
  }

  private static void write(Object value, JsonGenerator generator) throws IOException {
    if (value instanceof Map<?, ?> map) {
      generator.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        generator.writeFieldName(entry.getKey().toString());
        write(entry.getValue(), generator);
      }
      generator.writeEndObject();
    } else if (value instanceof List<?> list) {
      generator.writeStartArray();
      for (Object element : list) {
        write(element, generator);
      }
      generator.writeEndArray();
    } else {
      generator.writeObject(value);
    }
  }

  boolean has(String key) throws IOException {
    return as(Map.class).containsKey(key);
  }

  Json get(String key) throws IOException {
    Object value = as(Map.class).get(key);
    if (value == null) {
      throw new IOException("\"" + key + "\" is missing");
    }
    return new Json(value);
  }

  String text(String key) throws IOException {
    return get(key).as(String.class);
  }

  long number(String key) throws IOException {
    return get(key).as(Number.class).longValue();
  }

  List<Json> list(String key) throws IOException {
    List<Json> elements = new ArrayList<>();
    for (Object element : get(key).as(List.class)) {
      elements.add(new Json(element));
    }
    return elements;
  }

  List<String> texts(String key) throws IOException {
    List<String> texts = new ArrayList<>();
    for (Json element : list(key)) {
      texts.add(element.as(String.class));
    }
    return texts;
  }

  Map<String, Object> map(String key) throws IOException {
    Map<?, ?> entries = get(key).as(Map.class);
    Map<String, Object> map = new LinkedHashMap<>();
    entries.forEach((name, value) -> map.put(name.toString(), value));
    return map;
  }

  <T> T as(Class<T> type) throws IOException {
    if (!type.isInstance(tree)) {
      throw new IOException(tree + " is not a " + type.getSimpleName());
    }
    return type.cast(tree);
  }
}
