package rouse.ui.service;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import javafx.application.Platform;
import javafx.util.Subscription;
import rouse.batch.DetectionAhead;
import rouse.batch.NightFolder;
import rouse.batch.Standing;
import rouse.detect.Detector;
import rouse.detect.beta.BetaRule;
import rouse.io.BadFileException;
import rouse.io.edf.EdfPatient;
import rouse.io.events.LabelMap;
import rouse.io.open.Recordings;
import rouse.io.store.ScoringFile;
import rouse.io.store.ScoringStore;
import rouse.io.store.StoredScoring;
import rouse.study.Fingerprint;
import rouse.study.Patient;
import rouse.study.Recording;
import rouse.ui.model.DetectorSet;
import rouse.ui.model.Night;
import rouse.ui.model.Notice;
import rouse.ui.model.Origin;
import rouse.ui.model.Texts;
import rouse.ui.model.WorkList;
import rouse.ui.model.WorkList.Entry;
import rouse.ui.model.Workspace;

/** Reads the state of a work list's nights, then detects where that is due, on a single thread. */
public final class WorkListService {
  private final Workspace workspace;
  private final WorkList list;
  private final Executor thread = Background.threads("rouse-work-list", 1);
  private final Subscription subscription;

  /** Stands for the latest pass; the others stop when they see that they are not it. */
  private volatile Object wanted = new Object();

  public WorkListService(Workspace workspace, WorkList list) {
    this.workspace = workspace;
    this.list = list;
    subscription =
        Subscription.combine(
            list.detectsAhead.subscribe(ahead -> refresh()),
            workspace
                .night
                .flatMap(night -> night.map(open -> open.detection.complete).orElse(null))
                .subscribe((before, now) -> refreshIfShown()),
            workspace.room.subscribe((before, now) -> refreshIfShown()));
  }

  private void refreshIfShown() {
    if (workspace.room.get() == Workspace.Room.WORK_LIST) {
      refresh();
    }
  }

  public void close() {
    subscription.unsubscribe();
    wanted = new Object();
  }

  /** Starts again from the files, with today's settings. */
  public void refresh() {
    Pass pass = new Pass();
    wanted = pass;
    thread.execute(pass::run);
  }

  /** Empty if the settings file was edited into nonsense. */
  private Optional<BetaRule> betaRule() {
    try {
      return Optional.of(workspace.preferences.betaRule());
    } catch (IllegalArgumentException nonsense) {
      tell(String.valueOf(nonsense.getMessage()));
      return Optional.empty();
    }
  }

  /** By its recording; empty unless the window works in that recording's own scoring. */
  private Map<Path, StoredScoring> openNight() {
    return workspace
        .realNight()
        .filter(Night::isOwned)
        .flatMap(
            night ->
                night.origin instanceof Origin.File file
                        && (file.scoring() == null || !ScoringFile.isNamedAsOne(file.scoring()))
                    ? Optional.of(Map.of(file.recording(), night.toStored()))
                    : Optional.empty())
        .orElse(Map.of());
  }

  private void tell(String problem) {
    Notice notice = new Notice(Notice.Topic.OPENING, Notice.Level.ERROR, problem);
    Platform.runLater(() -> workspace.notices.post(notice));
  }

  private final class Pass {
    private final boolean detects = list.detectsAhead.get();

    private final LabelMap meanings = workspace.preferences.labelMeanings.get();
    private final Optional<DetectorSet> chosen = betaRule().map(workspace.preferences::detectorSet);

    /** The open night's file may be half a second behind it. */
    private final Map<Path, StoredScoring> open = openNight();

    private final List<Entry> due = new ArrayList<>();

    void run() {
      try {
        List<Path> files = NightFolder.recordingsIn(list.folder);
        show(() -> list.entries.removeIf(entry -> !files.contains(entry.recording())));
        for (Path file : files) {
          read(file).ifPresent(entry -> show(() -> list.put(entry)));
        }
        if (detects && !due.isEmpty() && chosen.isPresent()) {
          List<Detector> detectors = chosen.get().load();
          List.copyOf(due).forEach(entry -> detect(entry, detectors));
        }
      } catch (IOException failure) {
        tell(BadFileException.describe(failure));
      } catch (IllegalArgumentException badSettings) {
        tell(String.valueOf(badSettings.getMessage()));
      } catch (CancellationException overtaken) {
        // A later pass starts again from the files.
      }
    }

    private void detect(Entry entry, List<Detector> detectors) {
      Throttle throttle = new Throttle();
      try {
        DetectionAhead.run(
            entry.recording(),
            detectors,
            own -> OpenedNight.typed(own, meanings),
            workspace.folders,
            done -> {
              if (throttle.isDue() || done == 0) {
                show(() -> list.put(entry.with(Texts.get("work.detecting", Texts.percent(done)))));
              }
            });
        read(entry.recording()).ifPresent(now -> show(() -> list.put(now)));
      } catch (IOException | UncheckedIOException failure) {
        show(() -> list.put(entry.with(causeOf(entry.recording(), failure))));
      } catch (IllegalArgumentException unfit) {
        show(() -> list.put(entry.with(String.valueOf(unfit.getMessage()))));
      }
    }

    /** Empty for a file that is only a scoring. */
    private Optional<Entry> read(Path file) {
      try (Recording recording = Recordings.open(file)) {
        if (NightFolder.isScoring(recording)) {
          return Optional.empty();
        }
        Optional<StoredScoring> found =
            open.containsKey(file)
                ? Optional.of(open.get(file))
                : ScoringStore.peek(
                    Recordings.scoringBeside(file), Fingerprint.of(recording), workspace.folders);
        Standing standing =
            found
                .map(stored -> Standing.of(stored, recording))
                .orElse(Standing.of(Optional.empty()));
        Patient patient =
            found
                .map(stored -> stored.scoring().details().patient())
                .orElse(Patient.NOBODY)
                .or(EdfPatient.namedIn(file));
        Entry entry =
            new Entry(
                file,
                startOf(recording),
                recording.durationSeconds(),
                Optional.of(standing),
                "",
                patient);
        if (!open.containsKey(file) && DetectionAhead.isDue(found)) {
          due.add(entry);
        }
        return Optional.of(entry);
      } catch (IOException | UncheckedIOException failure) {
        return Optional.of(new Entry(file, "", 0, Optional.empty(), causeOf(file, failure)));
      }
    }

    private void show(Runnable change) {
      if (wanted != this) {
        throw new CancellationException();
      }
      Platform.runLater(change);
    }
  }

  private static String startOf(Recording recording) {
    LocalTime time = recording.startTime();
    return (Objects.toString(recording.startDate(), "")
            + " "
            + (time == null ? "" : time.truncatedTo(ChronoUnit.MINUTES)))
        .strip();
  }

  private static String causeOf(Path file, Exception failure) {
    String text =
        failure instanceof UncheckedIOException unchecked
            ? BadFileException.describe(unchecked)
            : BadFileException.describe((IOException) failure);
    return text.replace(file + ": ", "");
  }
}
