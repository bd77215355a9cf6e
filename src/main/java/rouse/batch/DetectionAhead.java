package rouse.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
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

/** Gives a night that nobody has opened a scoring with suggestions in it. */
public final class DetectionAhead {
  private DetectionAhead() {}

  /**
   * Works on the caller's thread alone. A scoring that appears meanwhile is left as it is.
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
      List<Family> order = detectors.stream().map(Detector::family).sorted().toList();
      progress.accept(0);
      Pipeline.Outcome outcome =
          new Pipeline(recording, detectors, Scoring.of(typed.apply(recording.annotations())))
              .finish(
                  step ->
                      progress.accept(
                          (order.indexOf(step.detector().family()) + step.fraction())
                              / order.size()));
      if (outcome.finished().isEmpty()) {
        outcome.required(detectors.get(0).family());
      }
      Scoring scoring = outcome.scoring();
      ScoringStore.saveIfAbsent(
          Recordings.scoringBeside(file),
          StoredScoring.of(Fingerprint.of(recording), scoring),
          folders);
    } catch (MissingChannelException missing) {
      throw new BadFileException(file, String.valueOf(missing.getMessage()));
    }
  }
}
