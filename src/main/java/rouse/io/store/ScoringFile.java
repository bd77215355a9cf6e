package rouse.io.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import rouse.io.BadFileException;
import rouse.io.InputFile;
import rouse.study.ChannelKind;
import rouse.study.Edit;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Fingerprint;
import rouse.study.LogEntry;
import rouse.study.Scoring;
import rouse.study.Status;
import rouse.study.Suggestion;

/** The format of {@code NAME.rouse.json}, which docs/formats.md describes. */
public final class ScoringFile {
  public static final String SUFFIX = ".rouse.json";

  private static final Json FORMAT = new Json("rouse-scoring", 2);

  private ScoringFile() {}

  /** Whether the name is that of a Rouse scoring, or of a copy that Rouse keeps of one. */
  public static boolean isNamedAsOne(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(".json") || name.contains(SUFFIX);
  }

  public static StoredScoring read(Path file) throws IOException {
    InputFile.size(file);
    return decode(file, Json.bytesOf(file));
  }

  /**
   * Writes a copy, with the suffix added if need be so that it never replaces a recording. Of
   * existing files it replaces only a scoring of the same night.
   */
  public static Path writeCopy(Path file, StoredScoring stored) throws IOException {
    Path copy = isNamedAsOne(file) ? file : file.resolveSibling(file.getFileName() + SUFFIX);
    if (Files.exists(copy) && Files.size(copy) > 0) {
      byte[] bytes = Json.bytesOf(copy);
      StoredScoring present = decode(copy, bytes);
      if (!present.fingerprint().matches(stored.fingerprint())) {
        throw new BadFileException(copy, "is the scoring of another recording");
      }
      if (!stored.continues(present)) {
        KeptAside.copy(copy, "replaced", bytes);
      }
    }
    Disk.REAL.write(copy, encode(stored));
    return copy;
  }

  /** Whose scoring a file is, from its first lines alone. */
  static Optional<Fingerprint> fingerprintIn(Path file) throws IOException {
    List<Long> probes = new ArrayList<>();
    Json.fieldOf(file, "recording").path("fingerprint").forEach(p -> probes.add(p.asLong()));
    return probes.isEmpty() ? Optional.empty() : Optional.of(new Fingerprint(probes));
  }

  static StoredScoring decode(Path file, byte[] bytes) throws IOException {
    List<Event> events = new ArrayList<>();
    List<Suggestion> suggestions = new ArrayList<>();
    List<LogEntry> log = new ArrayList<>();
    Map<String, Consumer<JsonNode>> lists =
        Map.of(
            "events", node -> events.add(event(node)),
            "suggestions", node -> suggestions.add(suggestion(node)),
            "log", node -> log.add(entry(node)));
    return FORMAT.read(
        file,
        bytes,
        lists,
        root -> {
          new TreeSet<>(lists.keySet()).forEach(name -> Json.array(root, name));
          return stored(
              root,
              new Scoring(
                  events,
                  suggestions,
                  Json.number(root, "threshold"),
                  log,
                  HeartFields.read(root, "heart"),
                  thresholds(root),
                  DetailsFields.read(root)));
        });
  }

  static byte[] encode(StoredScoring stored) {
    Scoring scoring = stored.scoring();
    return FORMAT.write(
        out -> {
          out.writeObjectFieldStart("recording");
          Json.writeArray(
              out, "fingerprint", stored.fingerprint().probes(), (p, o) -> o.writeNumber(p));
          out.writeEndObject();
          write(stored.bookmark(), out);
          out.writeObjectFieldStart("kinds");
          for (Map.Entry<String, ChannelKind> kind : new TreeMap<>(stored.kinds()).entrySet()) {
            out.writeStringField(kind.getKey(), kind.getValue().id());
          }
          out.writeEndObject();
          if (stored.montage() != null) {
            out.writeObjectFieldStart("montage");
            MontageFolder.writeFields(stored.montage(), out);
            out.writeEndObject();
          }
          out.writeNumberField("threshold", scoring.threshold());
          out.writeObjectFieldStart("thresholds");
          for (Map.Entry<Family, Double> other : scoring.otherThresholds().entrySet()) {
            out.writeNumberField(other.getKey().id(), other.getValue());
          }
          out.writeEndObject();
          if (stored.prescoring() != Prescoring.UNKNOWN) {
            out.writeStringField("prescoring", stored.prescoring().name().toLowerCase(Locale.ROOT));
          }
          DetailsFields.write(scoring.details(), out);
          HeartFields.write("heart", scoring.heart(), out);
          Json.writeArray(out, "events", scoring.events(), ScoringFile::write);
          Json.writeArray(out, "suggestions", scoring.suggestions(), ScoringFile::write);
          Json.writeArray(out, "log", scoring.log(), ScoringFile::write);
          LineupFields.write(stored.lineup(), out);
        });
  }

  /** Version 1 has none: its one threshold is that of the arousals. */
  private static Map<Family, Double> thresholds(JsonNode root) {
    Map<String, Double> byId = Json.numbers(root, "thresholds");
    Map<Family, Double> thresholds = new HashMap<>();
    for (Family family : Family.values()) {
      thresholds.put(family, byId.getOrDefault(family.id(), family.defaultThreshold()));
    }
    return thresholds;
  }

  private static StoredScoring stored(JsonNode root, Scoring scoring) {
    List<Long> probes = Json.list(root.path("recording"), "fingerprint", JsonNode::asLong);
    if (probes.isEmpty()) {
      throw new IllegalArgumentException("'fingerprint' is empty");
    }
    Map<String, ChannelKind> kinds = new HashMap<>();
    JsonNode corrected = root.path("kinds");
    corrected
        .fieldNames()
        .forEachRemaining(
            label -> kinds.put(label, Json.constant(corrected, label, ChannelKind.class)));
    JsonNode bookmark = root.path("bookmark");
    return new StoredScoring(
        new Fingerprint(probes),
        scoring,
        kinds,
        root.has("montage") ? MontageFolder.montage(root.path("montage")) : null,
        new Bookmark(
            Json.number(bookmark, "page_start"),
            Json.number(bookmark, "page_length"),
            bookmark.path("least_certain_first").asBoolean()),
        LineupFields.read(root),
        root.has("prescoring")
            ? Json.constant(root, "prescoring", Prescoring.class)
            : Prescoring.UNKNOWN);
  }

  private static void write(Bookmark bookmark, JsonGenerator out) throws IOException {
    out.writeObjectFieldStart("bookmark");
    out.writeNumberField("page_start", bookmark.pageStartSeconds());
    out.writeNumberField("page_length", bookmark.pageSeconds());
    out.writeBooleanField("least_certain_first", bookmark.leastCertainFirst());
    out.writeEndObject();
  }

  static Event event(JsonNode node) {
    Status status = Json.constant(node, "status", Status.class);
    if (status == Status.PENDING) {
      throw new IllegalArgumentException("only a suggestion can be pending");
    }
    return new Event(
        Json.number(node, "onset"),
        Json.duration(node, "duration"),
        Json.constant(node, "type", EventType.class),
        Json.textOrEmpty(node, "label"),
        node.has("channels") ? Json.list(node, "channels", JsonNode::asText) : List.of(),
        Json.textOrEmpty(node, "note"),
        status,
        node.has("suggestion") ? suggestion(node.path("suggestion")) : null);
  }

  static void write(Event event, JsonGenerator out) throws IOException {
    out.writeStartObject();
    out.writeNumberField("onset", event.onsetSeconds());
    out.writeNumberField("duration", event.durationSeconds());
    out.writeStringField("type", event.type().id());
    out.writeStringField("status", event.status().id());
    writeUnlessEmpty("label", event.label(), out);
    writeUnlessEmpty("note", event.note(), out);
    if (!event.channels().isEmpty()) {
      Json.writeArray(out, "channels", event.channels(), (label, o) -> o.writeString(label));
    }
    if (event.suggestion() != null) {
      out.writeFieldName("suggestion");
      write(event.suggestion(), out);
    }
    out.writeEndObject();
  }

  /** All that version 1 holds came from the detector of arousals, which names no family. */
  private static Suggestion suggestion(JsonNode node) {
    return new Suggestion(
        Json.number(node, "onset"),
        Json.duration(node, "duration"),
        Json.constant(node, "type", EventType.class),
        Json.number(node, "confidence"),
        Json.text(node, "detector"),
        Json.textOrEmpty(node, "label"),
        Json.textOrEmpty(node, "channel"),
        Json.numbers(node, "measures"),
        node.has("family") ? Json.constant(node, "family", Family.class) : Family.AROUSALS);
  }

  private static void write(Suggestion suggestion, JsonGenerator out) throws IOException {
    out.writeStartObject();
    out.writeNumberField("onset", suggestion.onsetSeconds());
    out.writeNumberField("duration", suggestion.durationSeconds());
    out.writeStringField("type", suggestion.type().id());
    out.writeNumberField("confidence", suggestion.confidence());
    out.writeStringField("detector", suggestion.detector());
    writeUnlessEmpty("label", suggestion.label(), out);
    writeUnlessEmpty("channel", suggestion.channel(), out);
    if (suggestion.family() != Family.AROUSALS) {
      out.writeStringField("family", suggestion.family().id());
    }
    if (!suggestion.measures().isEmpty()) {
      out.writeObjectFieldStart("measures");
      for (Map.Entry<String, Double> measure : new TreeMap<>(suggestion.measures()).entrySet()) {
        out.writeNumberField(measure.getKey(), measure.getValue());
      }
      out.writeEndObject();
    }
    out.writeEndObject();
  }

  private static LogEntry entry(JsonNode node) {
    Edit edit =
        new Edit(
            Json.constant(node, "action", Edit.Action.class),
            Json.textOrEmpty(node, "source"),
            Json.list(node, "removed", ScoringFile::event),
            Json.list(node, "added", ScoringFile::event),
            HeartFields.read(node, "heart_removed"),
            HeartFields.read(node, "heart_added"));
    if (edit.changesNothing()) {
      throw new IllegalArgumentException("a logged edit changes nothing");
    }
    try {
      return new LogEntry(
          Instant.parse(Json.text(node, "time")),
          Json.text(node, "scorer"),
          Json.constant(node, "step", LogEntry.Step.class),
          edit);
    } catch (DateTimeException invalid) {
      throw new IllegalArgumentException("'time' is not a date and time", invalid);
    }
  }

  private static void write(LogEntry entry, JsonGenerator out) throws IOException {
    out.writeStartObject();
    out.writeStringField("time", entry.time().toString());
    out.writeStringField("scorer", entry.scorer());
    out.writeStringField("step", entry.step().name().toLowerCase(Locale.ROOT));
    out.writeStringField("action", entry.edit().action().id());
    writeUnlessEmpty("source", entry.edit().source(), out);
    Json.writeArray(out, "removed", entry.edit().removed(), ScoringFile::write);
    Json.writeArray(out, "added", entry.edit().added(), ScoringFile::write);
    HeartFields.write("heart_removed", entry.edit().heartRemoved(), out);
    HeartFields.write("heart_added", entry.edit().heartAdded(), out);
    out.writeEndObject();
  }

  static void writeUnlessEmpty(String name, String text, JsonGenerator out) throws IOException {
    if (!text.isEmpty()) {
      out.writeStringField(name, text);
    }
  }
}
