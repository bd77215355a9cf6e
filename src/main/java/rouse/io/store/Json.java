package rouse.io.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import rouse.io.BadFileException;
import rouse.io.InputFile;
import rouse.io.Limits;

/** One versioned JSON format, and strict access to the fields of its documents. */
record Json(String format, int version) {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  /** Some fifty times a scoring of 10,000 events. */
  private static final int MOST_MEBIBYTES = 256;

  /** Writes the fields of an object. */
  interface Fields {
    void writeTo(JsonGenerator out) throws IOException;
  }

  /** Writes one item of an array. */
  interface Item<T> {
    void write(T item, JsonGenerator out) throws IOException;
  }

  /** The file was written by a later release, and must be left alone. */
  static final class NewerVersionException extends IOException {
    NewerVersionException(Path file, String version) {
      super(
          file
              + ": written by a newer Rouse (format version "
              + version
              + "); update Rouse to open it");
    }
  }

  /** Refuses a folder, a device, and a file too large to be a document. */
  static byte[] bytesOf(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    if (!attributes.isRegularFile()) {
      throw new BadFileException(file, "is a folder or a device, not a file");
    }
    Limits.checkCount(file, attributes.size() >> 20, MOST_MEBIBYTES, "MiB");
    return Files.readAllBytes(file);
  }

  /**
   * Decodes a document.
   *
   * @throws BadFileException if it is damaged or of another format
   */
  <T> T read(Path file, byte[] bytes, Function<ObjectNode, T> decoder) throws IOException {
    return read(file, bytes, Map.of(), decoder);
  }

  /**
   * Hands over the items of the named lists one by one, since a tree of them all would take ten
   * times the file's size. The decoder finds those lists empty.
   */
  <T> T read(
      Path file,
      byte[] bytes,
      Map<String, Consumer<JsonNode>> longLists,
      Function<ObjectNode, T> decoder)
      throws IOException {
    ObjectNode root = MAPPER.createObjectNode();
    List<String> faults = new ArrayList<>();
    try (JsonParser in = MAPPER.createParser(bytes)) {
      readFields(in, root, longLists, faults);
    } catch (JsonProcessingException broken) {
      String where =
          broken.getLocation() == null ? "" : " at line " + broken.getLocation().getLineNr();
      faults.add(0, "the JSON is cut off or broken" + where);
    } catch (IOException undecodable) {
      faults.add(0, "it is not text");
    }
    boolean ours = root.path("format").asText().equals(format);
    // What looks like damage to this release may be sound to a later one.
    if (ours && root.path("version").asDouble() > version) {
      throw new NewerVersionException(file, root.path("version").asText());
    }
    if (!faults.isEmpty()) {
      throw new BadFileException(file, "damaged: " + faults.get(0));
    }
    if (!ours) {
      throw new BadFileException(file, "not a " + format + " file");
    }
    try {
      number(root, "version");
      return decoder.apply(root);
    } catch (IllegalArgumentException invalid) {
      throw new BadFileException(file, "damaged: " + invalid.getMessage());
    }
  }

  /** One field of a document, which is read no further. Missing if the document has none. */
  static JsonNode fieldOf(Path file, String name) throws IOException {
    InputFile.size(file);
    try (JsonParser in = MAPPER.createParser(file.toFile())) {
      in.nextToken();
      for (String next = in.nextFieldName(); next != null; next = in.nextFieldName()) {
        in.nextToken();
        if (next.equals(name)) {
          return in.readValueAs(JsonNode.class);
        }
        in.skipChildren();
      }
    }
    return MAPPER.missingNode();
  }

  private static void readFields(
      JsonParser in, ObjectNode root, Map<String, Consumer<JsonNode>> lists, List<String> faults)
      throws IOException {
    if (in.nextToken() != JsonToken.START_OBJECT) {
      faults.add(in.hasCurrentToken() ? "it is not a JSON object" : "the file is empty");
      return;
    }
    for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
      if (root.has(name)) {
        faults.add("'" + name + "' is there twice");
      }
      Consumer<JsonNode> list = lists.get(name);
      if (in.nextToken() == JsonToken.START_ARRAY && list != null) {
        root.putArray(name);
        readItems(in, list, faults);
      } else {
        root.set(name, in.readValueAs(JsonNode.class));
      }
    }
    if (in.nextToken() != null) {
      faults.add("something follows its end");
    }
  }

  private static void readItems(JsonParser in, Consumer<JsonNode> list, List<String> faults)
      throws IOException {
    ObjectReader trees = MAPPER.readerFor(JsonNode.class);
    while (in.nextToken() != JsonToken.END_ARRAY) {
      int line = in.currentTokenLocation().getLineNr();
      JsonNode item = trees.readValue(in);
      try {
        if (faults.isEmpty()) {
          list.accept(item);
        }
      } catch (IllegalArgumentException invalid) {
        faults.add(invalid.getMessage() + " at line " + line);
      }
    }
  }

  byte[] write(Fields fields) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator out = MAPPER.createGenerator(bytes)) {
      out.setPrettyPrinter(new LinePerItem());
      out.writeStartObject();
      out.writeStringField("format", format);
      out.writeNumberField("version", version);
      fields.writeTo(out);
      out.writeEndObject();
      out.writeRaw('\n');
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return bytes.toByteArray();
  }

  static <T> void writeArray(JsonGenerator out, String name, List<T> items, Item<T> writer)
      throws IOException {
    out.writeArrayFieldStart(name);
    for (T item : items) {
      writer.write(item, out);
    }
    out.writeEndArray();
  }

  static String text(JsonNode object, String name) {
    return field(object, name, JsonNode::isTextual, "text").textValue();
  }

  static String textOrEmpty(JsonNode object, String name) {
    return object.has(name) ? text(object, name) : "";
  }

  static double number(JsonNode object, String name) {
    return field(object, name, n -> n.isNumber() && Double.isFinite(n.doubleValue()), "a number")
        .doubleValue();
  }

  /** An event may reach from the limit before the start to that after it. */
  static double duration(JsonNode object, String name) {
    double seconds = number(object, name);
    if (Math.abs(seconds) > 2 * Limits.MAX_SECONDS) {
      throw new IllegalArgumentException(
          "'" + name + "' is " + object.path(name).asText() + " s, far beyond any recording");
    }
    return seconds;
  }

  /** An object of numbers; empty if it is absent. */
  static Map<String, Double> numbers(JsonNode object, String name) {
    if (!object.has(name)) {
      return Map.of();
    }
    JsonNode fields = field(object, name, JsonNode::isObject, "an object");
    Map<String, Double> numbers = new HashMap<>();
    fields.fieldNames().forEachRemaining(key -> numbers.put(key, number(fields, key)));
    return numbers;
  }

  static <E extends Enum<E>> E constant(JsonNode object, String name, Class<E> type) {
    String text = text(object, name);
    for (E constant : type.getEnumConstants()) {
      if (constant.name().equalsIgnoreCase(text)) {
        return constant;
      }
    }
    throw new IllegalArgumentException("'" + text + "' is no known " + name);
  }

  static <T> List<T> list(JsonNode object, String name, Function<JsonNode, T> decoder) {
    List<T> items = new ArrayList<>();
    array(object, name).forEach(item -> items.add(decoder.apply(item)));
    return items;
  }

  static JsonNode array(JsonNode object, String name) {
    return field(object, name, JsonNode::isArray, "a list");
  }

  private static JsonNode field(JsonNode object, String name, Predicate<JsonNode> is, String what) {
    JsonNode value = object.path(name);
    if (!is.test(value)) {
      throw new IllegalArgumentException("'" + name + "' is missing or is not " + what);
    }
    return value;
  }

  /** A line for each top-level field and each item of its array: compact, yet easy to compare. */
  private static final class LinePerItem extends MinimalPrettyPrinter {
    @Override
    public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
      out.writeRaw(out.getOutputContext().getNestingDepth() == 1 ? ",\n" : ",");
    }

    @Override
    public void beforeArrayValues(JsonGenerator out) throws IOException {
      out.writeRaw(out.getOutputContext().getNestingDepth() == 2 ? "\n  " : "");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
      out.writeRaw(',');
      beforeArrayValues(out);
    }
  }
}
