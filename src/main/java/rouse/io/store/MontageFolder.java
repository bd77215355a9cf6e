package rouse.io.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import rouse.io.AtomicFile;
import rouse.study.ChannelKind;
import rouse.study.montage.Filters;
import rouse.study.montage.Montage;
import rouse.study.montage.Trace;

/** The montages saved by name: a file each, so that a laboratory can pass them around. */
public record MontageFolder(Path folder) {
  private static final Json FORMAT = new Json("rouse-montage", 1);

  /** All that can be read, by name. A file that cannot is reported and left as it is. */
  public List<Montage> list(Consumer<IOException> unreadable) {
    List<Montage> montages = new ArrayList<>(files(unreadable).values());
    montages.sort(Comparator.comparing(Montage::name, String.CASE_INSENSITIVE_ORDER));
    return montages;
  }

  /** Replaces the montage of the same name, if there is one. */
  public void save(Montage montage) throws IOException {
    Files.createDirectories(folder);
    byte[] bytes = FORMAT.write(out -> writeFields(montage, out));
    AtomicFile.write(fileOf(montage.name()), out -> out.write(bytes));
  }

  public void delete(String name) throws IOException {
    Files.deleteIfExists(fileOf(name));
  }

  private Path fileOf(String name) {
    for (Map.Entry<Path, Montage> saved : files(ignored -> {}).entrySet()) {
      if (saved.getValue().name().equals(name)) {
        return saved.getKey();
      }
    }
    String stem = "montage-" + UserFolders.plainName(name);
    Path free = folder.resolve(stem + ".json");
    for (int n = 2; Files.exists(free); n++) {
      free = folder.resolve(stem + "-" + n + ".json");
    }
    return free;
  }

  private Map<Path, Montage> files(Consumer<IOException> unreadable) {
    Map<Path, Montage> montages = new TreeMap<>();
    if (!Files.isDirectory(folder)) {
      return montages;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.json")) {
      for (Path file : files) {
        try {
          montages.put(file, FORMAT.read(file, Json.bytesOf(file), MontageFolder::montage));
        } catch (IOException failure) {
          unreadable.accept(failure);
        }
      }
    } catch (IOException failure) {
      unreadable.accept(failure);
    }
    return montages;
  }

  static Montage montage(JsonNode node) {
    return new Montage(Json.text(node, "name"), Json.list(node, "traces", MontageFolder::trace));
  }

  static void writeFields(Montage montage, JsonGenerator out) throws IOException {
    out.writeStringField("name", montage.name());
    Json.writeArray(out, "traces", montage.traces(), MontageFolder::write);
  }

  private static Trace trace(JsonNode node) {
    return new Trace(
        Json.text(node, "channel"),
        Json.text(node, "reference"),
        Json.constant(node, "kind", ChannelKind.class),
        new Filters(
            Json.number(node, "high_pass_hz"),
            Json.number(node, "low_pass_hz"),
            Json.number(node, "notch_hz")),
        Json.number(node, "units_per_row"),
        node.path("negative_up").asBoolean(),
        Json.text(node, "colour"),
        node.has("height") ? Json.number(node, "height") : 1,
        node.has("pane") ? Json.constant(node, "pane", Trace.Pane.class) : Trace.Pane.BY_KIND);
  }

  private static void write(Trace trace, JsonGenerator out) throws IOException {
    out.writeStartObject();
    out.writeStringField("channel", trace.channel());
    out.writeStringField("reference", trace.reference());
    out.writeStringField("kind", trace.kind().id());
    out.writeNumberField("high_pass_hz", trace.filters().highPassHz());
    out.writeNumberField("low_pass_hz", trace.filters().lowPassHz());
    out.writeNumberField("notch_hz", trace.filters().notchHz());
    out.writeNumberField("units_per_row", trace.unitsPerRow());
    out.writeBooleanField("negative_up", trace.negativeUp());
    out.writeStringField("colour", trace.colour());
    if (trace.height() != 1) {
      out.writeNumberField("height", trace.height());
    }
    if (trace.pane() != Trace.Pane.BY_KIND) {
      out.writeStringField("pane", trace.pane().name().toLowerCase(Locale.ROOT));
    }
    out.writeEndObject();
  }
}
