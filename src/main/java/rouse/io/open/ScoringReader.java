package rouse.io.open;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rouse.io.BadFileException;
import rouse.io.EventName;
import rouse.io.InputFile;
import rouse.io.Limits;
import rouse.io.Text;
import rouse.io.challenge.ArousalMat;
import rouse.io.edf.EdfReader;
import rouse.io.events.Draft;
import rouse.io.events.Layout;
import rouse.io.events.Moment.After;
import rouse.io.events.Moment.Elapsed;
import rouse.io.events.ScoringFormat;
import rouse.io.events.Start;
import rouse.io.store.ScoringFile;
import rouse.io.store.StoredScoring;
import rouse.io.table.TextScoring;
import rouse.io.wfdb.WfdbAnnotations;
import rouse.io.wfdb.WfdbReader;
import rouse.io.xml.Workbook;
import rouse.io.xml.XmlScoring;
import rouse.study.Annotation;
import rouse.study.Event;
import rouse.study.Fingerprint;
import rouse.study.Recording;
import rouse.study.Scoring;

/** Hands a scoring file to the reader of its format, and checks how it fits the recording. */
final class ScoringReader {
  private static final String EDF_CHANNEL_MARK = "@@";

  private static final int LARGEST_UNMARKED_JSON_BYTES = 4 << 20;

  private ScoringReader() {}

  static ImportedScoring read(Path file, @Nullable Recording recording, Layout layout)
      throws IOException {
    List<String> warnings = new ArrayList<>();
    byte[] beginning = InputFile.beginning(file);
    String opening =
        Text.decode(beginning, 0, beginning.length).replace("\uFEFF", "").stripLeading();
    if (opening.startsWith("{\"")
        || opening.matches("(?s)\\{\\s+\".*")
        || isDamagedOwn(file, beginning)) {
      // Rouse names the format first, and another program's document could be of any size.
      if (!opening.contains("\"rouse-") && InputFile.size(file) > LARGEST_UNMARKED_JSON_BYTES) {
        throw new BadFileException(file, "is JSON, but not a Rouse scoring");
      }
      return own(file, recording, warnings);
    }
    Draft draft = new Draft(file, recording, warnings, layout);
    ScoringFormat format = fill(draft, beginning);
    Draft.Placed placed = draft.place();
    List<Event> events = LegSeries.setApart(placed.events(), warnings);
    warnOfOutsiders(events, recording, warnings);
    warnings.addAll(Plausibility.of(events, recording));
    // WFDB files are mostly of beats, which have no type.
    Plausibility.unknownLabels(events, label -> format != ScoringFormat.WFDB || label.length() > 2)
        .ifPresent(warnings::add);
    String numbering = numbering(format, draft.numbering());
    return new ImportedScoring(format, numbering, placed.start(), events, warnings, draft.doubts());
  }

  static String numbering(ScoringFormat format, String column) {
    return (format + " " + column).strip().toLowerCase(Locale.ROOT);
  }

  /** Its own reader tells best what is wrong with a scoring that a crash has filled with zeros. */
  private static boolean isDamagedOwn(Path file, byte[] beginning) {
    return ScoringFile.isNamedAsOne(file) && beginning[0] == 0;
  }

  private static ImportedScoring own(
      Path file, @Nullable Recording recording, List<String> warnings) throws IOException {
    StoredScoring stored;
    try {
      stored = ScoringFile.read(file);
    } catch (OutOfMemoryError tooLarge) {
      // Its log of edits can make a sound scoring larger than any other file that Rouse reads
      // whole.
      throw new BadFileException(
          file, "needs more memory than Java was given; raise -Xmx in JAVA_OPTS");
    }
    if (recording != null && !stored.fingerprint().matches(Fingerprint.of(recording))) {
      warnings.add("It was scored on another recording.");
    }
    Scoring scoring = stored.scoring();
    warnOfOutsiders(scoring.scored(), recording, warnings);
    int open = stored.lineup().openIn(scoring, recording);
    if (open > 0) {
      warnings.add(
          "It is an unfinished consensus. Open disagreements, where it has no stage or event: "
              + open
              + ".");
    }
    return new ImportedScoring(
        ScoringFormat.ROUSE,
        "",
        recording == null ? Start.UNKNOWN : Start.of(recording),
        Stream.concat(scoring.events().stream(), scoring.pending().stream())
            .sorted(Event.BY_TIME)
            .toList(),
        warnings);
  }

  private static ScoringFormat fill(Draft draft, byte[] beginning) throws IOException {
    Path file = draft.file();
    if (ArousalMat.recognises(beginning)) {
      addAll(ArousalMat.read(file), draft);
      return ScoringFormat.CHALLENGE;
    }
    if (EdfReader.recognises(beginning)) {
      try (Recording scoring = EdfReader.openWithAnnotations(file)) {
        draft.warnings().addAll(scoring.warnings());
        draft.startsAt(Start.of(scoring));
        boolean byEnd = isResMed(beginning);
        addAll(
            byEnd ? fromTheirStarts(scoring.annotations(), draft) : scoring.annotations(), draft);
      }
      return ScoringFormat.EDF;
    }
    String hint = ForeignFiles.hint(beginning);
    Optional<String> sheet =
        hint.contains("ZIP")
            ? Workbook.text(file, TextScoring::hasHeadingOrStages, draft.warnings())
            : Optional.empty();
    if (sheet.isPresent()) {
      return TextScoring.read(sheet.get(), draft);
    }
    if (!hint.isEmpty() && !hint.contains("XML")) {
      throw new BadFileException(file, "is not a scoring that Rouse reads" + hint);
    }
    if (WfdbReader.recognises(beginning)) {
      throw new BadFileException(
          file, "is a WFDB header, not one of the record's annotation files");
    }
    Limits.checkCount(file, InputFile.size(file), Limits.MAX_TEXT_BYTES, "bytes of text");
    if (readAsWfdb(draft)) {
      return ScoringFormat.WFDB;
    }
    String text = Text.read(file, draft.warnings());
    if (XmlScoring.recognises(text)) {
      return XmlScoring.read(text, draft);
    }
    if (WfdbAnnotations.recognisesListing(text)) {
      WfdbAnnotations.readListing(text, draft);
      return ScoringFormat.WFDB;
    }
    return TextScoring.read(text, draft);
  }

  /**
   * ResMed's devices give their serial number and model in the header's field for the recording.
   */
  private static boolean isResMed(byte[] header) {
    return new String(header, 88, 80, ISO_8859_1).matches("(?s).*SRN=.*MID=.*");
  }

  private static List<Annotation> fromTheirStarts(List<Annotation> byEnd, Draft draft) {
    if (byEnd.stream().anyMatch(a -> a.durationSeconds() > 0)) {
      draft
          .warnings()
          .add("ResMed stamps the end of an event, so each is moved back by its duration.");
    }
    return byEnd.stream()
        .map(
            a ->
                new Annotation(
                    a.onsetSeconds() - a.durationSeconds(),
                    a.durationSeconds(),
                    a.type(),
                    a.label()))
        .toList();
  }

  private static boolean readAsWfdb(Draft draft) throws IOException {
    byte[] bytes = Files.readAllBytes(draft.file());
    boolean recognised = WfdbAnnotations.recognises(bytes);
    if (recognised) {
      WfdbAnnotations.read(bytes, draft);
    }
    return recognised;
  }

  private static void addAll(List<Annotation> annotations, Draft draft) throws BadFileException {
    for (Annotation a : annotations) {
      int mark = a.label().indexOf(EDF_CHANNEL_MARK);
      draft.add(
          0,
          new Elapsed(a.onsetSeconds()),
          new After(a.durationSeconds()),
          new EventName(a.type(), a.label()),
          mark < 0 ? "" : a.label().substring(mark + EDF_CHANNEL_MARK.length()),
          "");
    }
  }

  private static void warnOfOutsiders(
      List<Event> events, @Nullable Recording recording, List<String> warnings) {
    if (recording == null) {
      return;
    }
    long outside =
        events.stream()
            .filter(e -> e.endSeconds() < 0 || e.onsetSeconds() > recording.durationSeconds())
            .count();
    if (outside > 0) {
      warnings.add(
          "Events that lie outside the recording: " + outside + " of " + events.size() + ".");
    }
    if (2 * outside > events.size()
        && events.stream()
            .allMatch(
                e -> e.endSeconds() >= 0 && e.endSeconds() / 1000 <= recording.durationSeconds())
        && events.stream().anyMatch(e -> e.durationSeconds() >= 1000 && !e.type().isStage())) {
      warnings.add("The times may be milliseconds; if so, write (ms) in their headings.");
    }
  }
}
