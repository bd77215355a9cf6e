package rouse.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import rouse.Internal;
import rouse.detect.Detector;
import rouse.detect.Pipeline;
import rouse.io.BadFileException;
import rouse.io.open.Recordings;
import rouse.io.store.ScoringStore;
import rouse.io.store.StoredScoring;
import rouse.io.store.UserFolders;
import rouse.study.Annotation;
import rouse.study.Family;
import rouse.study.Fingerprint;
import rouse.study.MissingChannelException;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.montage.DistinctLabels;

/** Gives a night that is not open the suggestions that it lacks. */
public final class DetectionAhead {
  private DetectionAhead() {}

  /** A night that was reviewed in an earlier release is given no new work behind anybody's back. */
  @Internal
  public static boolean isDue(Optional<StoredScoring> found) {
    return found
        .map(
            stored ->
                switch (stored.prescoring()) {
                  case UNKNOWN -> stored.scoring().log().isEmpty();
                  case PARTIAL -> !stored.scoring().isSigned();
                  case COMPLETE -> false;
                })
        .orElse(true);
  }

  /**
   * Works on the caller's thread alone. A scoring that appears or changes meanwhile is left as it
   * is.
   *
   * @param typed gives types to the unknown labels among the recording's own annotations
   * @param progress hears the share that is done, and may throw to cancel
   */
  public static void run(
      Path file,
      Detector detector,
      UnaryOperator<List<Annotation>> typed,
      UserFolders folders,
      DoubleConsumer progress)
      throws IOException {
    run(file, List.of(detector), typed, folders, progress);
  }

  /**
   * The same with a detector for each of several families.
   *
   * @throws BadFileException if the recording allows none of them
   */
  public static void run(
      Path file,
      List<Detector> detectors,
      UnaryOperator<List<Annotation>> typed,
      UserFolders folders,
      DoubleConsumer progress)
      throws IOException {
    try (Recording recording = DistinctLabels.of(Recordings.open(file))) {
      Path place = Recordings.scoringBeside(file);
      Fingerprint fingerprint = Fingerprint.of(recording);
      Optional<StoredScoring> found = ScoringStore.peek(place, fingerprint, folders);
      if (!isDue(found)) {
        return;
      }
      StoredScoring start =
          found.orElseGet(
              () ->
                  StoredScoring.of(fingerprint, Scoring.of(typed.apply(recording.annotations()))));
      List<Family> order = detectors.stream().map(Detector::family).sorted().toList();
      progress.accept(0);
      Pipeline.Outcome outcome =
          new Pipeline(recording.withKinds(start.kinds()), detectors, start.scoring())
              .finish(
                  step ->
                      progress.accept(
                          (order.indexOf(step.detector().family()) + step.fraction())
                              / order.size()));
      if (outcome.finished().isEmpty() && found.isEmpty()) {
        outcome.required(detectors.get(0).family());
      }
      ScoringStore.saveIfStill(place, found, start.prescored(outcome.scoring()), folders);
    } catch (MissingChannelException missing) {
      throw new BadFileException(file, String.valueOf(missing.getMessage()));
    }
  }
}
