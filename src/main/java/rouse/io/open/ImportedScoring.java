package rouse.io.open;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rouse.Internal;
import rouse.io.events.Doubt;
import rouse.io.events.LabelMap;
import rouse.io.events.Layout;
import rouse.io.events.ScoringFormat;
import rouse.io.events.Start;
import rouse.study.Annotation;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Recording;
import rouse.study.Status;

/**
 * The content of a scoring file in any format that Rouse reads.
 *
 * @param numbering the name under which a {@link LabelMap} knows this file's stage numbers
 * @param start the wall-clock time from which the onsets count
 * @param events in time order; those of a Rouse scoring keep their status, which may be pending
 * @param warnings what was odd about the file, a sentence each
 * @param doubts what the file left open; each is among the warnings too
 */
public record ImportedScoring(
    ScoringFormat format,
    String numbering,
    Start start,
    List<Event> events,
    List<String> warnings,
    @Internal List<Doubt> doubts) {
  public ImportedScoring {
    doubts = List.copyOf(doubts);
    events = List.copyOf(events);
    warnings = List.copyOf(warnings);
  }

  /** With no doubts. */
  public ImportedScoring(
      ScoringFormat format,
      String numbering,
      Start start,
      List<Event> events,
      List<String> warnings) {
    this(format, numbering, start, events, warnings, List.of());
  }

  /**
   * Recognises the format by the content. Onsets count from the recording's first sample, or with
   * none from the scoring's own start. Events outside the recording are kept, with a warning.
   */
  public static ImportedScoring read(Path file, @Nullable Recording recording) throws IOException {
    return read(file, recording, Layout.UNSAID);
  }

  /** The same, with what a person has said about the file. */
  @Internal
  public static ImportedScoring read(Path file, @Nullable Recording recording, Layout layout)
      throws IOException {
    return ScoringReader.read(file, recording, layout);
  }

  /** The annotations that a recording holds itself. */
  public static ImportedScoring of(List<Annotation> own) {
    List<String> warnings = new ArrayList<>();
    List<Event> events = LegSeries.setApart(own.stream().map(Event::imported).toList(), warnings);
    return new ImportedScoring(
        ScoringFormat.EDF,
        ScoringReader.numbering(ScoringFormat.EDF, ""),
        Start.UNKNOWN,
        events,
        warnings);
  }

  /** The stages and events that count. */
  public List<Event> scored() {
    return events.stream().filter(event -> event.status().isScored()).toList();
  }

  /** The same with a Rouse scoring's pending and rejected suggestions. */
  public List<Event> withSuggestions() {
    return events.stream().filter(event -> event.status() != Status.DELETED).toList();
  }

  /** Whether a label is still open to be given a type. In Rouse's own file, none is. */
  public boolean isUnknown(Event event) {
    return format != ScoringFormat.ROUSE && event.type() == EventType.OTHER;
  }

  /** The warnings but those about unknown labels, for a preview that lists the labels itself. */
  @Internal
  public List<String> warningsBesideLabels() {
    return warnings.stream()
        .filter(w -> !w.equals(LabelMap.BARE_NUMBERS) && !w.startsWith(Plausibility.UNKNOWN_LABELS))
        .toList();
  }

  @Internal
  public ImportedScoring withWarnings(List<String> more) {
    List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
    return new ImportedScoring(format, numbering, start, events, all, doubts);
  }

  boolean hasUnknownNumbers() {
    return events.stream().anyMatch(event -> isUnknown(event) && LabelMap.isNumber(event.label()));
  }

  public ImportedScoring mappedBy(LabelMap meanings) {
    return mapped(label -> meanings.typeOf(numbering, label));
  }

  /** Gives types to unknown labels, and keeps the labels. */
  public ImportedScoring mapped(Function<String, Optional<EventType>> meaning) {
    Map<String, Optional<EventType>> types = new HashMap<>();
    List<Event> typed = new ArrayList<>(events);
    typed.replaceAll(
        event ->
            isUnknown(event)
                ? types
                    .computeIfAbsent(event.label(), meaning)
                    .map(type -> event.typed(type, event.label()))
                    .orElse(event)
                : event);
    List<String> left = new ArrayList<>(warnings);
    if (types.entrySet().stream()
        .noneMatch(label -> label.getValue().isEmpty() && LabelMap.isNumber(label.getKey()))) {
      left.remove(LabelMap.BARE_NUMBERS);
    }
    if (left.removeIf(warning -> warning.startsWith(Plausibility.UNKNOWN_LABELS))) {
      Plausibility.unknownLabels(
              typed, label -> types.getOrDefault(label, Optional.empty()).isEmpty())
          .ifPresent(left::add);
    }
    return new ImportedScoring(format, numbering, start, typed, left, doubts);
  }
}
