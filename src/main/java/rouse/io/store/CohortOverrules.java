package rouse.io.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import rouse.Internal;
import rouse.io.AtomicFile;
import rouse.io.BadFileException;
import rouse.study.Event;
import rouse.study.Overrule;

/**
 * A person's decisions to take arousals of a cohort in or leave them out. A cohort's scorings are
 * only read, so these are kept in NAME.overrules.json beside its table. Immutable.
 */
@Internal
public final class CohortOverrules {
  private static final int VERSION = 1;
  private static final ObjectMapper MAPPER = new ObjectMapper();

  /** The recording is named from the table's folder, so that the folder may move. */
  private record Entry(String recording, Overrule overrule) {}

  private final Path table;
  private final List<Entry> entries;

  private CohortOverrules(Path table, List<Entry> entries) {
    this.table = table.toAbsolutePath().normalize();
    this.entries = entries;
  }

  /** Those saved for a table; none if there is no file. */
  public static CohortOverrules of(Path table) throws IOException {
    Path file = fileOf(table);
    if (!Files.exists(file)) {
      return new CohortOverrules(table, List.of());
    }
    try {
      JsonNode root = MAPPER.readTree(Json.bytesOf(file));
      if (Json.number(root, "version") != VERSION) {
        throw new BadFileException(file, "was written by another version of Rouse");
      }
      return new CohortOverrules(table, Json.list(root, "overrules", CohortOverrules::entry));
    } catch (JsonProcessingException | IllegalArgumentException damaged) {
      throw new BadFileException(file, "is not a list of overrules; mend or remove it");
    }
  }

  /** Saves one decision with those that are there; with none, the criteria decide again. */
  public static synchronized void save(
      Path table, Path recording, Event arousal, Optional<Boolean> included) throws IOException {
    CohortOverrules old = of(table);
    List<Entry> entries = new ArrayList<>(old.entries);
    entries.removeIf(old.isAbout(recording, arousal));
    included.ifPresent(
        in ->
            entries.add(
                new Entry(old.nameOf(recording), new Overrule(arousal.middleSeconds(), in))));
    ObjectNode root = MAPPER.createObjectNode().put("version", VERSION);
    ArrayNode list = root.putArray("overrules");
    entries.forEach(
        e ->
            list.addObject()
                .put("recording", e.recording)
                .put("time_s", e.overrule.seconds())
                .put("included", e.overrule.included()));
    AtomicFile.write(
        fileOf(table),
        out -> out.write(MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(root)));
  }

  /** Whether an arousal was taken in or left out, if either. */
  public Optional<Boolean> about(Path recording, Event arousal) {
    return entries.stream()
        .filter(isAbout(recording, arousal))
        .map(entry -> entry.overrule.included())
        .findFirst();
  }

  private Predicate<Entry> isAbout(Path recording, Event arousal) {
    String name = nameOf(recording);
    return entry -> entry.recording.equals(name) && entry.overrule.isAbout(arousal);
  }

  private String nameOf(Path recording) {
    Path whole = recording.toAbsolutePath().normalize();
    // On Windows no relative path leads to another drive.
    Path named =
        Objects.equals(whole.getRoot(), table.getRoot())
            ? table.resolve("..").normalize().relativize(whole)
            : whole;
    return named.toString().replace(File.separatorChar, '/');
  }

  private static Entry entry(JsonNode node) {
    if (!node.path("included").isBoolean()) {
      throw new IllegalArgumentException("included must be true or false");
    }
    return new Entry(
        Json.text(node, "recording"),
        new Overrule(Json.number(node, "time_s"), node.path("included").asBoolean()));
  }

  private static Path fileOf(Path table) {
    return table.resolveSibling(
        String.valueOf(table.getFileName()).replaceFirst("\\.[^.]*$", "") + ".overrules.json");
  }
}
