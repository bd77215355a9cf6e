package rouse.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rouse.Internal;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.detect.Pipeline;
import rouse.io.AtomicFile;
import rouse.io.challenge.VecFile;
import rouse.io.open.Annotations;
import rouse.io.open.ImportedScoring;
import rouse.io.open.Importer;
import rouse.io.open.Recordings;
import rouse.io.store.ScoringFile;
import rouse.io.table.DetectionTables;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.study.HypopneaRule;
import rouse.study.KnownEvents;
import rouse.study.MissingChannelException;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.StudyDetails;
import rouse.study.Suggestion;

/**
 * The detectors' work on one recording file, for a command to write out.
 *
 * @param warnings what was odd about the recording, a sentence each
 * @param scoringWarnings the same for the scoring that was given
 */
@Internal
public record NightDetection(
    Pipeline.Outcome outcome,
    double durationSeconds,
    List<String> warnings,
    List<String> scoringWarnings,
    Map<Family, List<String>> notes) {
  /**
   * Works on all cores.
   *
   * @param scoringFile null for the recording's own annotations
   * @param typed gives types to unknown labels
   * @param rule empty for that of a Rouse scoring, else the standard one
   */
  public static NightDetection of(
      Recording recording,
      @Nullable Path scoringFile,
      UnaryOperator<ImportedScoring> typed,
      List<Detector> detectors,
      Optional<HypopneaRule> rule)
      throws IOException {
    Annotations given =
        Annotations.of(
            scoringFile == null
                ? typed.apply(ImportedScoring.of(recording.annotations()))
                : Importer.read(scoringFile, recording, typed));
    Scoring own =
        scoringFile != null && ScoringFile.isNamedAsOne(scoringFile)
            ? ScoringFile.read(scoringFile).scoring()
            : Scoring.EMPTY;
    StudyDetails details = own.details();
    Scoring start =
        new Scoring(
                Scoring.of(given.annotations()).events(),
                List.of(),
                Suggestion.DEFAULT_THRESHOLD,
                List.of(),
                own.heart())
            .withDetails(rule.map(details::withHypopneaRule).orElse(details));
    Pipeline.Outcome outcome =
        new Pipeline(Recordings.correctedBy(scoringFile, recording), detectors, start).finish();
    Map<Family, List<String>> notes = new EnumMap<>(Family.class);
    outcome.finished().forEach((family, done) -> notes.put(family, done.analysis().notes()));
    return new NightDetection(
        outcome, recording.durationSeconds(), recording.warnings(), given.warnings(), notes);
  }

  /** Writes the probabilities and the likely arousals, all or none, and says how many those are. */
  public int writeArousals(Path probabilities, Path arousals, @Nullable Path vec)
      throws IOException, MissingChannelException {
    Detection detection = outcome.required(Family.AROUSALS).detection();
    Map<Path, AtomicFile.Content> files = new LinkedHashMap<>();
    files.put(
        probabilities, DetectionTables.probabilities(detection.toSecond(), detection::probability));
    files.put(arousals, DetectionTables.suggestions(detection.likely()));
    if (vec != null) {
      files.put(
          vec,
          VecFile.of(Detection.stepsIn(durationSeconds, VecFile.RATE_HZ), detection::probability));
    }
    AtomicFile.writeAll(files);
    return detection.likely().size();
  }

  /**
   * A row for each epoch, if any has a stage; the lights, where none are marked; and each event
   * that reaches its family's default threshold. A person's stages have a confidence of 1.
   */
  public List<Suggestion> prescored() {
    Scoring scoring = outcome.scoring();
    KnownEvents known = KnownEvents.of(scoring, durationSeconds);
    List<Suggestion> rows = new ArrayList<>();
    int epochs = known.hypnogram().stagedEpochs() > 0 ? Hypnogram.epochsIn(durationSeconds) : 0;
    for (int epoch = 0; epoch < epochs; epoch++) {
      EventType stage = known.hypnogram().stage(epoch);
      double start = Hypnogram.startSeconds(epoch);
      double confidence = stage == EventType.UNSCORED ? 0 : known.stageProbability(epoch, stage);
      rows.add(
          new Suggestion(
              start,
              Math.min(Hypnogram.EPOCH_SECONDS, durationSeconds - start),
              stage,
              confidence,
              ""));
    }
    scoring.pending(Family.STAGES).stream()
        .filter(event -> event.type().isLights())
        .flatMap(event -> Stream.ofNullable(event.suggestion()))
        .forEach(rows::add);
    scoring.suggestions().stream()
        .filter(s -> s.family() != Family.STAGES && s.confidence() >= s.family().defaultThreshold())
        .forEach(rows::add);
    rows.sort(Comparator.comparingDouble(Suggestion::onsetSeconds));
    return rows;
  }
}
