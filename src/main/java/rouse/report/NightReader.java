package rouse.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rouse.Internal;
import rouse.hrv.ScoredBeats;
import rouse.io.BadFileException;
import rouse.io.events.ScoringFormat;
import rouse.io.open.ImportedScoring;
import rouse.io.open.Importer;
import rouse.io.open.Recordings;
import rouse.io.open.ScoringsBeside;
import rouse.io.store.ScoringFile;
import rouse.io.store.ScoringStore;
import rouse.io.store.StoredScoring;
import rouse.io.store.UserFolders;
import rouse.study.Channel;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Fingerprint;
import rouse.study.PositionSource;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.StudyDetails;
import rouse.study.montage.DistinctLabels;

/**
 * Reports nights from their files.
 *
 * @param folders where the scoring of a recording in a read-only folder is kept
 * @param meanings gives types to the unknown labels of another program's scoring
 * @param corrections changes the details of each study for this report alone
 */
public record NightReader(
    UserFolders folders,
    UnaryOperator<ImportedScoring> meanings,
    ScoredBeats.Listener listener,
    @Internal UnaryOperator<StudyDetails> corrections) {
  /** With each study's details as they are stored. */
  public NightReader(
      UserFolders folders, UnaryOperator<ImportedScoring> meanings, ScoredBeats.Listener listener) {
    this(folders, meanings, listener, UnaryOperator.identity());
  }

  public Report report(NightFiles files, ReportOptions options) throws IOException {
    Path recording = files.recording();
    Path scoring = files.scoring();
    if (recording == null) {
      StoredScoring stored = read(files.name(), null);
      return new Report(
          new ScoredNight(detailed(files, stored, List.of()), null, null, scoring, stored.lineup()),
          options);
    }
    try (Recording opened = Recordings.open(recording)) {
      listener.warn(recording, opened.warnings());
      StoredScoring stored = scoring == null ? find(recording, opened) : read(scoring, opened);
      Recording corrected = DistinctLabels.of(opened).withKinds(stored.kinds());
      return new Report(
          new ScoredNight(
              detailed(files, stored, corrected.channels()),
              corrected,
              recording,
              scoring,
              stored.lineup()),
          options);
    } catch (UncheckedIOException unreadable) {
      throw new IOException(BadFileException.describe(unreadable), unreadable);
    }
  }

  private Scoring detailed(NightFiles files, StoredScoring stored, List<Channel> channels)
      throws BadFileException {
    Scoring scoring = stored.scoring();
    StudyDetails details = corrections.apply(scoring.details());
    if (scoring.isSigned() && !details.equals(scoring.details())) {
      throw new BadFileException(files.name(), "is signed off, so its details cannot be changed");
    }
    String source = details.positions().source();
    if (!source.equals(scoring.details().positions().source())
        && PositionSource.of(scoring.scored(), channels, details.positions()).isEmpty()) {
      throw new BadFileException(files.name(), "has no channel '" + source + "'");
    }
    return scoring.withDetails(details);
  }

  /** Another program's scoring beside the recording is only named: it may be another night's. */
  private StoredScoring find(Path file, Recording opened) throws IOException {
    Optional<StoredScoring> own =
        ScoringStore.peek(Recordings.scoringBeside(file), Fingerprint.of(opened), folders);
    if (own.isPresent()) {
      return own.get();
    }
    if (opened.annotations().stream().anyMatch(note -> note.type() != EventType.OTHER)) {
      return read(file, opened);
    }
    String hint =
        ScoringsBeside.find(file, opened).stream()
            .findFirst()
            .map(beside -> "; " + beside.getFileName() + " may be it")
            .orElse("");
    throw new BadFileException(file, "has no scoring in Rouse, and none was named" + hint);
  }

  private StoredScoring read(Path file, @Nullable Recording opened) throws IOException {
    ImportedScoring read = Importer.read(file, opened, meanings);
    if (read.format() != ScoringFormat.ROUSE) {
      listener.warn(file, read.warnings());
      Scoring imported = Scoring.of(read.scored().stream().map(Event::toAnnotation).toList());
      return StoredScoring.of(new Fingerprint(List.of()), imported);
    }
    StoredScoring stored = ScoringFile.read(file);
    if (opened != null && !stored.fingerprint().matches(Fingerprint.of(opened))) {
      throw new BadFileException(
          file, "was scored on another recording; it can be reported without one");
    }
    listener.warn(file, read.warnings());
    return stored;
  }
}
