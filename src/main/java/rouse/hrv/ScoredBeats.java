package rouse.hrv;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rouse.heart.BeatDetector;
import rouse.heart.EcgLead;
import rouse.heart.RrSeries;
import rouse.io.BadFileException;
import rouse.io.open.Annotations;
import rouse.io.open.ImportedScoring;
import rouse.io.open.Importer;
import rouse.io.store.ScoringFile;
import rouse.study.Channel;
import rouse.study.Hypnogram;
import rouse.study.MissingChannelException;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.montage.DistinctLabels;

/** The beats of a whole recording, with its scoring's edits. */
public record ScoredBeats(Scoring scoring, Channel lead, RrSeries series) {
  /** Takes the warnings about a file. */
  @FunctionalInterface
  public interface Listener {
    void warn(Path file, List<String> warnings);
  }

  /**
   * Finds the beats of an open recording.
   *
   * @param scoringFile null for the recording's own annotations
   * @param label of the lead; null for the one chosen in the scoring, or else the first ECG channel
   * @param meanings gives types to the unknown labels of the scoring
   */
  public static ScoredBeats of(
      Path file,
      Recording recording,
      @Nullable Path scoringFile,
      @Nullable String label,
      UnaryOperator<ImportedScoring> meanings,
      Listener listener)
      throws IOException {
    listener.warn(file, recording.warnings());
    Scoring scoring = scoring(file, recording, scoringFile, meanings, listener);
    String chosen = scoring.heart().lead();
    Channel lead;
    try {
      lead =
          EcgLead.of(
              DistinctLabels.of(recording), label == null && !chosen.isEmpty() ? chosen : label);
    } catch (MissingChannelException missing) {
      throw new BadFileException(file, String.valueOf(missing.getMessage()));
    }
    Optional<String> rateError = BeatDetector.rateError(lead.signal().rateHz());
    if (rateError.isPresent()) {
      throw new BadFileException(file, rateError.get());
    }
    RrSeries series = RrSeries.of(lead, 0, recording.durationSeconds(), scoring);
    listener.warn(file, series.rateWarning().stream().toList());
    if (series.beats() == 0) {
      listener.warn(file, List.of("No beats were found in " + lead.label() + "."));
    }
    return new ScoredBeats(scoring, lead, series);
  }

  public Hypnogram hypnogram() {
    return Hypnogram.of(scoring.events(), series.span().toSeconds());
  }

  private static Scoring scoring(
      Path file,
      Recording recording,
      @Nullable Path scoringFile,
      UnaryOperator<ImportedScoring> meanings,
      Listener listener)
      throws IOException {
    if (scoringFile == null || scoringFile.equals(file)) {
      return Scoring.of(
          Annotations.of(meanings.apply(ImportedScoring.of(recording.annotations())))
              .annotations());
    }
    Annotations read = Annotations.of(Importer.read(scoringFile, recording, meanings));
    listener.warn(scoringFile, read.warnings());
    return ScoringFile.isNamedAsOne(scoringFile)
        ? ScoringFile.read(scoringFile).scoring()
        : Scoring.of(read.annotations());
  }
}
