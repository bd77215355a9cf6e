package rouse.ui;

import static javafx.scene.input.KeyCode.A;
import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.DOWN;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.N;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.W;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;
import rouse.io.open.Recordings;
import rouse.io.store.Bookmark;
import rouse.io.store.Prescoring;
import rouse.io.store.ScoringFile;
import rouse.io.store.StoredScoring;
import rouse.study.Edit;
import rouse.study.EventType;
import rouse.study.Fingerprint;
import rouse.study.Patient;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.consensus.Lineup;
import rouse.ui.controller.StudyEditor;
import rouse.ui.model.Notice;
import rouse.ui.model.Origin;
import rouse.ui.service.OpenedNight;

class WorkListTest extends WindowTest {
  @Test
  void nightsGoFromNewThroughDetectedAndInReviewToDone() throws IOException {
    Path ward = ward();
    Files.writeString(ward.resolve("c.edf"), "not a recording");
    fx(() -> window.nights().open(ward));
    awaitWords("#work-tally", "New: 0 · Detected: 2");
    assertThat(rows("#work-list").get(2)).contains("c.edf", "Unreadable", "is not an EDF");
    assertThat(rows("#work-list").get(1))
        .containsPattern("b.edf .* 30 min \\| Detected \\| 0 of [1-9]");

    keys(DOWN, ENTER);
    awaitNight();
    assertThat(stage.getTitle()).contains("b.edf");
    fx(
        () ->
            new StudyEditor(workspace, night())
                .change(d -> d.withPatient(new Patient("ef", "P-7", "", ""))));
    keys(N, A);
    fx(
        () ->
            workspace.notices.post(
                new Notice(Notice.Topic.RECORDING, Notice.Level.WARNING, "odd")));
    saved(ward.resolve("b.edf"));
    chord(CONTROL, SHIFT, W);
    awaitWords("#work-tally", "Detected: 1 · In review: 1 · Done: 0");
    assertThat(rows("#work-list").get(1)).contains("In review | 1 of ");
    assertThat(rows("#work-list").get(1))
        .contains("b.edf | ef, P-7 |", "100 % | " + workspace.preferences.scorer.get());
    TableView<?> table = await("#work-list");
    until("its row is selected", () -> table.getSelectionModel().getSelectedIndex() == 1);
    assertThat(robot.lookup(".banner").queryAll()).isEmpty();

    chord(CONTROL, SHIFT, W);
    chord(CONTROL, SHIFT, A);
    fill("#many-confidence", "0");
    answer(ENTER);
    saved(ward.resolve("b.edf"));
    chord(CONTROL, SHIFT, W);
    awaitWords("#work-tally", "Detected: 1 · In review: 0 · Done: 1");
  }

  @Test
  void aNightThatIsOpenElsewhereIsLeftAlone() throws IOException {
    Path ward = ward();
    OpenedNight held =
        OpenedNight.open(new Origin.File(ward.resolve("a.edf"), null), workspace.folders).join();
    try {
      fx(() -> window.nights().open(ward));
      awaitWords("#work-tally", "New: 1 · Detected: 1");
      assertThat(ward.resolve("a.rouse.json")).doesNotExist();
      assertThat(ward.resolve("b.rouse.json")).exists();
    } finally {
      held.discard();
    }
  }

  @Test
  void aNightThatWasLeftHalfDetectedIsMarkedSoAndThenFinished() throws IOException {
    Path file = demoFile(0.25, true);
    Scoring edited;
    try (Recording recording = Recordings.open(file)) {
      Scoring own =
          Scoring.of(recording.annotations().stream().filter(a -> a.type().isStage()).toList());
      edited = own.apply(Edit.stage(own, 0, 0, EventType.N1), "ab", Instant.EPOCH);
      ScoringFile.writeCopy(
          Recordings.scoringBeside(file),
          new StoredScoring(
              Fingerprint.of(recording),
              edited,
              Map.of(),
              null,
              Bookmark.START,
              Lineup.NONE,
              Prescoring.PARTIAL));
    }
    OpenedNight held = OpenedNight.open(new Origin.File(file, null), workspace.folders).join();
    try {
      fx(() -> window.nights().open(folder));
      awaitWords("#work-list", "0 of 0 reviewed (partial)");
      awaitWords("#work-tally", "In review: 1");
      click("#detect-ahead");
    } finally {
      held.discard();
    }
    click("#detect-ahead");
    until(
        "it is finished",
        () -> ScoringFile.read(Recordings.scoringBeside(file)).prescoring() == Prescoring.COMPLETE);
    Scoring finished = ScoringFile.read(Recordings.scoringBeside(file)).scoring();
    assertThat(finished.continues(edited)).isTrue();
    assertThat(finished.suggestions()).isNotEmpty();
  }

  private Path ward() throws IOException {
    Path ward = Files.createDirectory(folder.resolve("ward"));
    Files.copy(Files.move(demoFile(0.5, true), ward.resolve("a.edf")), ward.resolve("b.edf"));
    return ward;
  }
}
