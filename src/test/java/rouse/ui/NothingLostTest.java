package rouse.ui;

import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.DELETE;
import static javafx.scene.input.KeyCode.DIGIT2;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.EQUALS;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.H;
import static javafx.scene.input.KeyCode.J;
import static javafx.scene.input.KeyCode.L;
import static javafx.scene.input.KeyCode.Q;
import static javafx.scene.input.KeyCode.S;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.W;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import rouse.io.edf.EdfWriter;
import rouse.io.store.SaveState;
import rouse.io.store.ScoringFile;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Recording;
import rouse.ui.model.Night;
import rouse.ui.model.Origin;
import rouse.ui.model.Texts;
import rouse.ui.service.OpenedNight;

/** What the window says and does when the scoring cannot simply lie beside its recording. */
class NothingLostTest extends WindowTest {
  private Path share;
  private Path file;
  private Path scoring;

  @BeforeEach
  void writeNight() throws IOException {
    share = Files.createDirectory(folder.resolve("share"));
    file =
        Files.move(
            write(Bench.of(Bench.voltage("C4-M1", Bench.sine(10, 50)))),
            share.resolve("night.edf"));
    scoring = share.resolve("night.rouse.json");
  }

  @Test
  void undoReachesBackPastAReopening() throws IOException {
    scoreAndClose();
    open(file);
    chord(CONTROL, Z);
    chord(CONTROL, Z);
    assertThat(scored()).isEmpty();
    chord(CONTROL, SHIFT, Z);
    assertThat(saved(file).scored()).extracting(Event::type).containsExactly(EventType.AROUSAL);
  }

  @Test
  void aVanishedShareGivesAStandingWarningUntilTheEditsAreBack() throws IOException {
    open(file);
    Path away = Files.move(share, folder.resolve("away"));
    keys(S);
    awaitWords(".banner", "keeps trying");
    assertThat(words("#save-state")).isEqualTo("Saved in your data folder");
    assertThat(robot.lookup(".banner .button-icon").queryAll()).as("a way to dismiss it").isEmpty();

    Files.move(away, share);
    assertThat(saved(file).scored()).hasSize(1);
    until("the warning goes", () -> workspace.notices.standing().isEmpty());
    assertThat(words("#save-state")).isEqualTo("Saved");
  }

  @Test
  void editsThatAreOnNoDiskAreNotGivenUpWithoutConsent() throws IOException {
    open(file);
    Files.move(share, folder.resolve("away"));
    Files.move(workspace.folders.scorings(), folder.resolve("gone"));
    Files.createFile(workspace.folders.scorings());
    keys(S);
    awaitWords(".banner", "NOT saved");
    assertThat(words("#save-state")).isEqualTo("NOT SAVED");

    chord(CONTROL, Q);
    await("#loss-confirm");
    keys(ENTER);
    assertThat(words("#form-problem")).startsWith("Tick the box");
    answer(ESCAPE);
    assertThat(stage.isShowing()).isTrue();
    assertThat(scored()).hasSize(1);

    chord(CONTROL, W);
    click("#loss-confirm");
    confirm("Close the night");
    await(".welcome");
  }

  /** A folder cannot be made read-only for every user, so this starts from the store's verdict. */
  @Test
  void aReadOnlyFolderIsExplainedWithThePlaceOfTheEdits() {
    open(file);
    Path spare = workspace.folders.scorings().resolve("night.rouse.json");
    fx(() -> night().saveState.set(new SaveState(SaveState.Obstacle.READ_ONLY, spare, "")));
    awaitWords(".banner", "read-only. Your edits go to " + spare);
  }

  @Test
  void aSecondWindowOnlyShowsTheNightUntilTheFirstLetsGo() throws IOException {
    scoreAndClose();
    byte[] before = Files.readAllBytes(scoring);
    OpenedNight first = OpenedNight.open(new Origin.File(file, null), workspace.folders).join();
    try {
      open(file);
      assertThat(words(".banner")).contains("open in another window");
      keys(DIGIT2, H, J, DELETE, EQUALS);
      chord(CONTROL, Z);
      assertThat(words("#hint")).contains("edit it there");
      assertThat(words("#save-state")).isEqualTo("Read-only");
      assertThat(scored()).hasSize(2);
      assertThat(scoring).hasBinaryContent(before);
    } finally {
      first.discard();
    }

    click("Try again");
    until("it can be edited", () -> workspace.night.get().filter(Night::isEditable).isPresent());
    keys(H);
    assertThat(saved(file).scored()).hasSize(3);
  }

  @Test
  void aDamagedScoringIsKeptAsideAndTheLastGoodCopyOffered() throws IOException {
    scoreAndClose();
    String damaged = Files.readString(scoring).substring(0, 90);
    Files.writeString(scoring, damaged);
    startOpening(new Origin.File(file, null));
    awaitWords(".dialog-pane", "holds 2 edits");
    answer(ENTER);
    awaitNight();

    assertThat(scored()).hasSize(2);
    try (Stream<Path> files = Files.list(share)) {
      Path kept =
          files
              .filter(f -> f.getFileName().toString().contains("damaged"))
              .findFirst()
              .orElseThrow();
      assertThat(kept).hasContent(damaged);
      assertThat(words(".banner")).contains(kept.getFileName().toString());
    }
    fx(() -> window.nights().close());
    assertThat(ScoringFile.read(scoring).scoring().scored()).hasSize(2);
  }

  @Test
  void closingTheOfferUnansweredKeepsTheLastGoodCopy() throws IOException {
    scoreAndClose();
    Files.writeString(scoring, "{");
    startOpening(new Origin.File(file, null));
    awaitWords(".dialog-pane", "holds 2 edits");
    answer(ESCAPE);
    awaitNight();
    assertThat(scored()).hasSize(2);

    fx(() -> window.nights().close());
    Files.writeString(scoring, "[");
    startOpening(new Origin.File(file, null));
    await(".dialog-pane");
    confirm("Carry on without it");
    awaitNight();
    assertThat(scored()).isEmpty();
  }

  @Test
  void aScoringFromANewerVersionIsLeftAlone() throws IOException {
    scoreAndClose();
    Files.writeString(
        scoring, Files.readString(scoring).replaceFirst("(\"version\"\\s*:\\s*)\\d+", "$1 99"));
    assertLeftAlone("newer Rouse");
  }

  @Test
  void aScoringOfAnotherRecordingIsLeftAlone() throws IOException {
    scoreAndClose();
    EdfWriter.write(file, Bench.of(Bench.voltage("C4-M1", Bench.sine(7, 30))), "SYNTHETIC");
    assertLeftAlone("another recording");
  }

  @Test
  void editsMadeAfterTheFolderWasRenamedAreOfferedUnderItsNewName() throws IOException {
    assumeFalse(OS.WINDOWS.isCurrentOs(), "a folder that holds an open file cannot be renamed");
    open(file);
    keys(DIGIT2, DIGIT2, DIGIT2);
    saved(file);
    Path moved = Files.move(share, folder.resolve("renamed")).resolve("night.edf");
    keys(DIGIT2, DIGIT2, DIGIT2, DIGIT2);
    chord(CONTROL, W);
    startOpening(new Origin.File(moved, null));
    awaitWords(".dialog-pane", "holds 7 edits");
    answer(ENTER);
    awaitNight();
    assertThat(saved(moved).log()).hasSize(7);
    open(moved);
    assertThat(workspace.notices.standing()).isEmpty();
  }

  @Test
  void aRenamedRecordingIsOfferedItsScoringWhichCanStillBeImportedLater() throws IOException {
    scoreAndClose();
    Path renamed = Files.move(file, share.resolve("patient-7.edf"));
    startOpening(new Origin.File(renamed, null));
    awaitWords(".dialog-pane", "holds 2 edits");
    confirm("Carry on without it");
    awaitNight();
    keys(H);
    open(renamed);
    awaitWords(".banner", "night.rouse.json (2 edits)");
    click(Texts.get("import.look"));
    await(".dialog-pane");
    answer(ENTER);
    until("they are imported", () -> scored().size() == 3);
    open(renamed);
    assertThat(workspace.notices.standing()).isEmpty();
  }

  @Test
  void aNightClosesWhileItsRecordingHangs() throws IOException {
    Origin origin = new Origin.File(file, null);
    OpenedNight real = OpenedNight.open(origin, workspace.folders).join();
    Recording r = real.recording();
    CompletableFuture<Boolean> answer = new CompletableFuture<>();
    Recording hanging =
        new Recording(
            r.startDate(),
            r.startTime(),
            r.durationSeconds(),
            r.channels(),
            List.of(),
            List.of(),
            answer::join);
    OpenedNight opened =
        new OpenedNight(
            hanging,
            real.truth(),
            real.fingerprint(),
            real.store(),
            real.ownAnnotations(),
            real.mainsHz());
    fx(() -> window.nights().adopt(origin, CompletableFuture.completedFuture(opened), null));
    awaitNight();
    try {
      keys(S);
      chord(CONTROL, W);
      await(".welcome");
    } finally {
      answer.complete(true);
      r.close();
    }
    assertThat(ScoringFile.read(scoring).scoring().scored()).hasSize(1);
  }

  private void assertLeftAlone(String cause) throws IOException {
    byte[] before = Files.readAllBytes(scoring);
    open(file);
    assertThat(words(".banner")).contains(cause, "Your edits go to");
    keys(H);
    open(file);
    assertThat(scored()).extracting(Event::type).containsExactly(EventType.HYPOPNEA);
    assertThat(scoring).hasBinaryContent(before);
  }

  private void scoreAndClose() {
    open(file);
    keys(S, L);
    fx(() -> window.nights().close());
  }
}
