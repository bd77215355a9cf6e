package rouse.io.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import rouse.Internal;
import rouse.io.AtomicFile;
import rouse.io.Decimals;
import rouse.io.EventLabels;
import rouse.io.Text;
import rouse.io.edf.EdfWriter;
import rouse.io.events.StandardNames;
import rouse.io.events.Start;
import rouse.io.info.RecordingInfo;
import rouse.io.table.BidsSidecar;
import rouse.io.table.EventSheets;
import rouse.io.wfdb.WfdbNotesWriter;
import rouse.io.xml.NsrrWriter;
import rouse.study.Annotation;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.Recording;

/**
 * A scoring on its way to another program. Notes stay behind, as they may name people.
 *
 * @param events of which only the scored ones are kept: never a pending or rejected suggestion
 * @param durationSeconds the recording's, or 0 if that is not known
 */
public record ScoringExport(List<Event> events, Start start, double durationSeconds) {
  /** Keeps the data records of an EDF+ scoring under the recommended 61,440 bytes. */
  private static final int EVENTS_PER_RECORD = 200;

  private static final double LEAST_GAP_SECONDS = 0.05;

  private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}&&[^\t]]");

  private interface TextContent {
    void writeTo(Appendable out) throws IOException;
  }

  public ScoringExport {
    events =
        events.stream()
            .filter(event -> event.status().isScored())
            .map(ScoringExport::withItsEpoch)
            .sorted(Comparator.comparingDouble(Event::onsetSeconds))
            .toList();
  }

  /**
   * Without the labels of stages and known events, which then get the format's usual names. An
   * autonomic arousal keeps its own, since the usual one says EEG.
   */
  public ScoringExport withStandardLabels() {
    List<Event> plain =
        events.stream()
            .map(e -> e.type() == EventType.OTHER || e.isAutonomic() ? e : e.typed(e.type(), ""))
            .toList();
    return new ScoringExport(plain, start, durationSeconds);
  }

  /** Writes the file whole or not at all, and returns what the format could not hold. */
  public List<String> write(ExportFormat format, Destination destination) throws IOException {
    Path file = destination.file();
    destination.check(format.filesOf(file));
    List<String> warnings = new ArrayList<>();
    switch (format) {
      case EDF -> EdfWriter.write(file, asRecording(), "scoring");
      case NSRR -> {
        List<Event> laid = WholeEpochs.of(events, warnings);
        AtomicFile.write(file, text(out -> NsrrWriter.write(laid, start.time(), span(), out)));
        if (start.time() == null) {
          warnings.add("The start time is not known, so the ClockTime is 00.00.00.");
        }
      }
      case BIDS ->
          AtomicFile.writeAll(
              Map.of(
                  file,
                  text(out -> EventSheets.writeBids(events, out)),
                  BidsSidecar.of(file),
                  text(out -> BidsSidecar.write(events, out))));
      case LUNA ->
          AtomicFile.write(file, text(out -> EventSheets.writeLuna(fromZero(warnings), out)));
      case MNE -> AtomicFile.write(file, text(out -> EventSheets.writeMne(events, out)));
      case CSV -> AtomicFile.write(file, text(out -> EventSheets.writeCsv(events, out)));
      case WFDB -> {
        List<Annotation> notes = fromZero(warnings).stream().map(Event::toAnnotation).toList();
        AtomicFile.write(file, out -> WfdbNotesWriter.write(notes, out, warnings));
      }
    }
    List<String> changed =
        events.stream().map(Event::label).filter(label -> replacesSomeOf(label, format)).toList();
    if (!changed.isEmpty()) {
      warnings.add(
          "Labels in which characters that the format cannot hold were "
              + (format == ExportFormat.MNE ? "percent-encoded: " : "replaced: ")
              + changed.size()
              + ", first "
              + Text.quote(changed.get(0))
              + ".");
    }
    if (format == ExportFormat.MNE && !file.toString().endsWith(format.extension())) {
      warnings.add("MNE opens this file only under a name that ends in .txt.");
    }
    return warnings;
  }

  /** The same, with a warning if the recording has gaps. */
  @Internal
  public List<String> write(ExportFormat format, Destination destination, Recording recording)
      throws IOException {
    List<String> warnings = new ArrayList<>(write(format, destination));
    double missing = recording.durationSeconds() - RecordingInfo.recordedSeconds(recording);
    if (!recording.channels().isEmpty() && missing > LEAST_GAP_SECONDS) {
      warnings.add(
          "The recording has "
              + Decimals.rounded(missing, 1)
              + " s of gaps, which the exported times include. In a reader that joins the data"
              + " records, events after a gap will lie too late.");
    }
    return warnings;
  }

  private static boolean replacesSomeOf(String label, ExportFormat format) {
    return switch (format) {
      case EDF -> CONTROL.matcher(label).find();
      case NSRR -> NsrrWriter.replacesSomeOf(label);
      case MNE -> EventSheets.isEncodedForMne(label);
      case BIDS, CSV, WFDB -> label.indexOf(0) >= 0;
      case LUNA -> false;
    };
  }

  /** EDF+ allows line breaks in a text, but MNE drops an annotation that has one. */
  static Annotation forEdf(Event event, EventLabels labels) {
    String label = CONTROL.matcher(event.label()).replaceAll(" ").strip();
    String text =
        label.isEmpty() ? StandardNames.of(event.type()).edf() : labels.textOf(event.type(), label);
    return new Annotation(event.onsetSeconds(), event.durationSeconds(), event.type(), text);
  }

  /** To Rouse a stage without duration is one epoch; to other readers it is nothing, or holds. */
  private static Event withItsEpoch(Event event) {
    return event.type().isStage() && event.durationSeconds() == 0
        ? event.spanning(event.onsetSeconds(), event.onsetSeconds() + Hypnogram.EPOCH_SECONDS)
        : event;
  }

  private Recording asRecording() {
    EventLabels labels = new EventLabels();
    LocalDate date = start.date();
    boolean fits = date != null && date.getYear() >= 1985 && date.getYear() <= 2084;
    return new Recording(
        fits ? date : null,
        start.time(),
        Math.ceil((double) events.size() / EVENTS_PER_RECORD),
        List.of(),
        events.stream().map(event -> forEdf(event, labels)).toList(),
        List.of(),
        () -> {});
  }

  private double span() {
    return durationSeconds > 0
        ? durationSeconds
        : Math.max(0, events.stream().mapToDouble(Event::endSeconds).max().orElse(0));
  }

  private List<Event> fromZero(List<String> warnings) {
    long early = events.stream().filter(event -> event.onsetSeconds() < 0).count();
    if (early > 0) {
      warnings.add(
          "The format has no times before the start; events cut or left out there: " + early + ".");
    }
    return events.stream()
        .filter(event -> event.onsetSeconds() >= 0 || event.endSeconds() > 0)
        .map(event -> event.onsetSeconds() < 0 ? event.spanning(0, event.endSeconds()) : event)
        .toList();
  }

  private static AtomicFile.Content text(TextContent content) {
    return stream -> {
      Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
      content.writeTo(out);
      out.flush();
    };
  }
}
