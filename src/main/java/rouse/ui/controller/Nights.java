package rouse.ui.controller;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import rouse.demo.DemoNight;
import rouse.io.open.Annotations;
import rouse.io.open.ImportedScoring;
import rouse.io.open.Recordings;
import rouse.io.store.ScoringFile;
import rouse.io.store.StoredScoring;
import rouse.study.Hypnogram;
import rouse.study.LogEntry;
import rouse.ui.model.Night;
import rouse.ui.model.Notice;
import rouse.ui.model.Notice.Level;
import rouse.ui.model.Notice.Topic;
import rouse.ui.model.Origin;
import rouse.ui.model.Texts;
import rouse.ui.model.WorkList;
import rouse.ui.model.Workspace;
import rouse.ui.service.NightServices;
import rouse.ui.service.OpenedNight;
import rouse.ui.service.Transfers;
import rouse.ui.service.WorkListService;

/** Opens and closes the window's night. */
public final class Nights {
  private static final int RECENT_FILES = 8;

  private final Workspace workspace;
  private final Dialogs dialogs;
  private final Practices practices;
  private final Map<Origin, CompletableFuture<OpenedNight>> underWay = new HashMap<>();
  private List<LogEntry> copied = List.of();
  private Optional<WorkListService> listing = Optional.empty();
  private @Nullable NightServices services;
  private @Nullable CompletableFuture<OpenedNight> awaited;

  public Nights(Workspace workspace, Dialogs dialogs) {
    this.workspace = workspace;
    this.dialogs = dialogs;
    practices = new Practices(workspace, () -> Objects.requireNonNull(services).detection());
  }

  /** Opens a recording, or a folder as the work list. */
  public void open(Path place) {
    Path whole = place.toAbsolutePath().normalize();
    Transfers.ask(() -> Files.isDirectory(whole), isFolder -> open(whole, isFolder));
  }

  private void open(Path whole, boolean isFolder) {
    if (isFolder) {
      listing.ifPresent(WorkListService::close);
      WorkList list = new WorkList(whole);
      workspace.notices.withdraw(Topic.OPENING);
      workspace.workList.set(Optional.of(list));
      workspace.room.set(Workspace.Room.WORK_LIST);
      listing = Optional.of(new WorkListService(workspace, list));
    } else {
      open(new Origin.File(whole, null));
    }
  }

  /**
   * Shows a moment of a night, which is opened unless it is the present one. Another program's
   * scoring is taken only into a night without edits: looking must not change anybody's work.
   */
  public void openAt(Origin.File origin, double seconds) {
    Consumer<Night> go = night -> night.viewport.centreOn(seconds, Hypnogram.EPOCH_SECONDS);
    workspace
        .night
        .get()
        .filter(night -> night.origin.isSameNight(origin))
        .ifPresentOrElse(go, () -> visit(origin, go));
  }

  private void visit(Origin.File origin, Consumer<Night> then) {
    Path scoring = origin.scoring();
    if (scoring == null || ScoringFile.isNamedAsOne(scoring)) {
      open(origin, opened -> opened, then);
    } else {
      open(
          origin.withScoring(null),
          opened -> opened,
          then.andThen(night -> new Imports(workspace, dialogs, night).takeIfUnedited(scoring)));
    }
  }

  /** Imports a dropped scoring into the open night, and opens anything else as a recording. */
  public void drop(Path file) {
    Transfers.ask(
        () -> Files.isRegularFile(file) && file.toFile().length() > 0 && !Recordings.isOne(file),
        isScoring -> {
          Optional<Night> night = workspace.realNight();
          if (night.isPresent() && isScoring) {
            workspace.leaveWorkList();
            new Imports(workspace, dialogs, night.get()).preview(file);
          } else {
            open(file);
          }
        });
  }

  /** Shows a night whose opening is under way. The present one stays if that fails. */
  public void adopt(
      Origin origin, CompletableFuture<OpenedNight> opening, @Nullable Double pageSeconds) {
    adopt(origin, opening, pageSeconds, night -> {});
  }

  private void adopt(
      Origin origin,
      CompletableFuture<OpenedNight> opening,
      @Nullable Double pageSeconds,
      Consumer<Night> then) {
    underWay.put(origin, opening);
    await(origin, opening);
    whenDone(
        opening,
        Topic.OPENING,
        opened -> {
          if (opening == awaited && close()) {
            then.accept(show(origin, opened, pageSeconds));
          } else {
            opened.discard();
          }
        });
  }

  /** Closes the night, unless edits would be lost and the user would rather keep it open. */
  public boolean close() {
    practices.leave();
    if (services != null) {
      if (!services.flush() && !isCopied() && !dialogs.confirmLoss()) {
        return false;
      }
      services.close();
      services = null;
      copied = List.of();
      workspace.night.set(Optional.empty());
    }
    workspace.notices.standing().removeIf(notice -> notice.topic() != Topic.SETTINGS);
    workspace.notices.hint().set("");
    return true;
  }

  void open(Origin origin) {
    openAnew(origin, opened -> opened);
  }

  private void openAnew(Origin origin, UnaryOperator<OpenedNight> prepare) {
    // The night that is open would find itself claimed.
    boolean same =
        workspace.night.get().filter(night -> night.origin.isSameNight(origin)).isPresent();
    if (!same || close()) {
      open(origin, prepare, night -> {});
    }
  }

  /** It has a scoring of its own, so that the usual demo keeps its stages and its edits. */
  void openUnscoredDemo() {
    Origin origin =
        new Origin.Demo(
            DemoNight.DEFAULT_HOURS,
            DemoNight.DEFAULT_SEED,
            workspace.folders.scorings().resolve("demo-unscored" + ScoringFile.SUFFIX));
    openAnew(origin, OpenedNight::withoutAnnotations);
  }

  /** An opening that is under way is waited for again: a second would find the night claimed. */
  void open(Origin origin, UnaryOperator<OpenedNight> prepare, Consumer<Night> then) {
    CompletableFuture<OpenedNight> earlier = underWay.get(origin);
    if (earlier == null) {
      adopt(origin, OpenedNight.open(origin, workspace.folders).thenApply(prepare), null, then);
    } else {
      await(origin, earlier);
    }
  }

  private void await(Origin origin, CompletableFuture<OpenedNight> opening) {
    awaited = opening;
    workspace.opening.set(origin.title());
  }

  Practices practices() {
    return practices;
  }

  void detect() {
    if (services != null) {
      services.detection().start();
    }
  }

  /** The open night and the work list go on with the detector that has just been chosen. */
  void changeDetector() {
    detect();
    listing.ifPresent(WorkListService::refresh);
  }

  void cancelDetection() {
    if (services != null) {
      services.detection().cancel();
    }
  }

  void saveCopy() {
    Night night = workspace.realNight().orElseThrow();
    String name =
        night.origin instanceof Origin.File file ? Recordings.nameOf(file.recording()) : "demo";
    Optional<Path> copy = dialogs.chooseCopy(name + "-copy" + ScoringFile.SUFFIX);
    if (copy.isPresent()) {
      StoredScoring stored = night.toStored();
      Transfers.write(
          () -> ScoringFile.writeCopy(copy.get(), stored),
          written -> {
            copied = stored.scoring().log();
            workspace.notices.hint().set(Texts.get("hint.copy_saved", written));
          },
          cause -> post(Topic.IMPORT, Level.ERROR, cause));
    }
  }

  private boolean isCopied() {
    return !copied.isEmpty()
        && workspace
            .night
            .get()
            .filter(night -> night.scoring.get().log().equals(copied))
            .isPresent();
  }

  private Night show(Origin origin, OpenedNight opened, @Nullable Double pageSeconds) {
    CompletableFuture<Annotations> own = opened.ownAnnotations();
    boolean ownAreRead = own.isDone() && !own.isCompletedExceptionally();
    Night night =
        new StartingPoint(workspace, dialogs)
            .night(origin, opened, ownAreRead ? own.join().annotations() : List.of());
    if (pageSeconds != null) {
      night.viewport.setLength(pageSeconds);
    }
    services = new NightServices(workspace, night, opened.store());
    workspace.night.set(Optional.of(night));
    new SaveNotices(workspace, night, () -> open(origin), this::saveCopy).follow(opened.store());
    if (!opened.recording().warnings().isEmpty()) {
      List<String> warnings = opened.recording().warnings();
      String text =
          warnings.size() == 1
              ? warnings.get(0)
              : Texts.get("notice.more", warnings.get(0), warnings.size() - 1);
      Notice.Remedy details =
          new Notice.Remedy(Texts.get("notice.details"), () -> dialogs.showRecording(night));
      workspace.notices.post(new Notice(Topic.RECORDING, Level.WARNING, text, details));
    }
    if (origin instanceof Origin.File file) {
      remember(file.recording());
      Imports imports = new Imports(workspace, dialogs, night);
      imports.offerStrays(opened.store().strays());
      // A scoring that was taken up in place of the night's own has these annotations already.
      if (!ownAreRead && night.scoring.get().log().isEmpty()) {
        whenDone(
            own,
            Topic.IMPORT,
            read -> imports.take(file.recording(), ImportedScoring.of(read.annotations())));
      }
      Path scoring = file.scoring();
      if (scoring == null) {
        imports.offerBeside(file.recording());
      } else if (!ScoringFile.isNamedAsOne(scoring)) {
        imports.takeNamed(scoring);
      }
    }
    return night;
  }

  private void remember(Path recording) {
    var recent = workspace.preferences.recentFiles;
    recent.set(
        Stream.concat(Stream.of(recording.toString()), recent.get().stream())
            .distinct()
            .limit(RECENT_FILES)
            .toList());
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The callback takes failures as well.
  private <T> void whenDone(CompletableFuture<T> work, Topic topic, Consumer<T> then) {
    work.whenComplete(
        (result, failure) ->
            Platform.runLater(
                () -> {
                  underWay.values().removeIf(other -> other == work);
                  if (work == awaited) {
                    workspace.opening.set("");
                  }
                  if (failure == null) {
                    then.accept(result);
                  } else {
                    post(
                        topic,
                        Level.ERROR,
                        OpenedNight.causeOf(failure)
                            .orElseThrow(
                                () -> new IllegalStateException(failure.getMessage(), failure)));
                  }
                }));
  }

  private void post(Topic topic, Level level, String text) {
    workspace.notices.post(new Notice(topic, level, text));
  }
}
