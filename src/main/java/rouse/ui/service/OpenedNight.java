package rouse.ui.service;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import rouse.demo.DemoNight;
import rouse.io.BadFileException;
import rouse.io.events.LabelMap;
import rouse.io.open.Annotations;
import rouse.io.open.ImportedScoring;
import rouse.io.open.Recordings;
import rouse.io.store.ScoringFile;
import rouse.io.store.ScoringStore;
import rouse.io.store.UserFolders;
import rouse.study.Annotation;
import rouse.study.Event;
import rouse.study.Fingerprint;
import rouse.study.Recording;
import rouse.study.montage.DistinctLabels;
import rouse.study.montage.Survey;
import rouse.ui.model.Origin;
import rouse.ui.model.Texts;

/**
 * A night's files, opened and claimed.
 *
 * @param ownAnnotations what a new scoring starts from; still being read if that takes long
 * @param mainsHz the hum found in the recording
 */
public record OpenedNight(
    Recording recording,
    List<Annotation> truth,
    Fingerprint fingerprint,
    ScoringStore store,
    CompletableFuture<Annotations> ownAnnotations,
    double mainsHz) {

  /** Unbounded, since each opening on a share that hangs keeps its thread. */
  private static final Executor FILES =
      Executors.newCachedThreadPool(Background.daemons("rouse-open"));

  private static final long PATIENCE_MILLIS = 500;

  /** Opens in the background. It needs no JavaFX, so it can run while that starts. */
  public static CompletableFuture<OpenedNight> open(Origin origin, UserFolders folders) {
    return inBackground(
        () ->
            origin instanceof Origin.Demo demo
                ? of(demo, folders)
                : of((Origin.File) origin, folders));
  }

  /** Why a file could not be opened or read, for a user; empty if the fault is Rouse's own. */
  public static Optional<String> causeOf(Throwable failure) {
    return failure.getCause() instanceof UncheckedIOException unreadable
        ? Optional.of(BadFileException.describe(unreadable))
        : Optional.empty();
  }

  /** A recording's own annotations, with the types that the user has given to their labels. */
  public static List<Annotation> typed(List<Annotation> own, LabelMap meanings) {
    return ImportedScoring.of(own).mappedBy(meanings).events().stream()
        .map(Event::toAnnotation)
        .toList();
  }

  /** The same, for a new scoring that is to start empty. */
  public OpenedNight withoutAnnotations() {
    Annotations none = new Annotations(List.of(), List.of());
    return new OpenedNight(
        recording, truth, fingerprint, store, CompletableFuture.completedFuture(none), mainsHz);
  }

  /** Lets go of a night that will not be shown after all. */
  public void discard() {
    store.close();
    try {
      recording.close();
    } catch (IOException alreadyGone) {
      // It was only read.
    }
  }

  private static OpenedNight of(Origin.File origin, UserFolders folders) throws IOException {
    Path file = origin.recording();
    Recording recording = DistinctLabels.of(Recordings.open(file));
    try {
      if (recording.channels().isEmpty() || recording.durationSeconds() <= 0) {
        throw new BadFileException(
            file,
            Texts.get(recording.annotations().isEmpty() ? "open.no_samples" : "open.no_signals"));
      }
      Path scoring = origin.scoring();
      if (scoring == null || !ScoringFile.isNamedAsOne(scoring)) {
        scoring = Recordings.scoringBeside(file);
      }
      return of(recording, List.of(), Fingerprint.of(recording), scoring, folders);
    } catch (IOException | UncheckedIOException failure) {
      recording.close();
      throw failure;
    }
  }

  private static OpenedNight of(Origin.Demo origin, UserFolders folders) {
    DemoNight demo = DemoNight.of(origin.hours(), origin.seed());
    Recording recording = demo.recording();
    Fingerprint fingerprint = Fingerprint.of(recording);
    try {
      Files.createDirectories(folders.scorings());
    } catch (IOException unusable) {
      // The first save will say so.
    }
    String name =
        "demo-"
            + Integer.toHexString(fingerprint.probes().hashCode())
            + "-"
            + Math.round(recording.durationSeconds());
    return of(
        recording,
        demo.trueEvents(),
        fingerprint,
        Objects.requireNonNullElse(
            origin.scoring(), folders.scorings().resolve(name + ScoringFile.SUFFIX)),
        folders);
  }

  private static OpenedNight of(
      Recording recording,
      List<Annotation> truth,
      Fingerprint fingerprint,
      Path scoring,
      UserFolders folders) {
    double mainsHz = Survey.mainsHz(recording);
    ScoringStore store = ScoringStore.open(scoring, fingerprint, folders);
    store.findStrays();
    CompletableFuture<Annotations> own =
        inBackground(
            () ->
                new Annotations(
                    store.found().isPresent() ? List.of() : recording.annotations(), List.of()));
    own.handle((read, failure) -> true)
        .completeOnTimeout(false, PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
        .join();
    return new OpenedNight(recording, truth, fingerprint, store, own, mainsHz);
  }

  private interface Reading<T> {
    T read() throws IOException;
  }

  private static <T> CompletableFuture<T> inBackground(Reading<T> reading) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return reading.read();
          } catch (IOException failure) {
            throw new UncheckedIOException(failure);
          }
        },
        FILES);
  }
}
