package rouse.ui;

import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import rouse.io.export.Excerpt;
import rouse.io.open.Annotations;
import rouse.io.open.Recordings;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Recording;
import rouse.study.Suggestion;
import rouse.ui.model.Origin;
import rouse.ui.model.Workspace;

/** Scorings from and for other programs. */
class ExchangeTest extends WindowTest {
  private static final String TABLE = "onset,duration,event\n0,30,N2\n12,4,Weckreaktion\n";

  @Test
  void aScoringBesideIsOfferedPreviewedMappedForGoodAndUndone() throws IOException {
    Files.writeString(folder.resolve("night.csv"), TABLE);
    open(write(Bench.unreferenced()));
    awaitWords(".banner", "beside this recording: night.csv");
    click("Preview and import…");
    assertThat(words("#import-effect")).isEqualTo("Staged epochs: 1. Events: 1.");
    assertThat(scored()).isEmpty();
    choose(".label-meaning", "Arousal");
    confirm("Import");
    until("it is imported", () -> !scored().isEmpty());
    assertThat(scored()).extracting(Event::type).containsExactly(EventType.N2, EventType.AROUSAL);
    assertThat(scored().get(1).label()).isEqualTo("Weckreaktion");
    assertThat(new Workspace(workspace.folders).preferences.labelMeanings.get().types())
        .isEqualTo(Map.of("weckreaktion", EventType.AROUSAL));
    chord(CONTROL, Z);
    assertThat(scored()).isEmpty();
  }

  @Test
  void anUnclearColumnIsAskedForBeforeThePreview() throws IOException {
    Files.writeString(folder.resolve("night.csv"), "onset,duration,stage A,stage B\n0,30,W,N2\n");
    open(write(Bench.unreferenced()));
    awaitWords(".banner", "beside this recording: night.csv");
    click("Preview and import…");
    choose("#import-label_column", "stage B");
    click("Continue");
    awaitWords("#import-effect", "Staged epochs: 1.");
    confirm("Import");
    until("it is imported", () -> !scored().isEmpty());
    assertThat(scored()).extracting(Event::type).containsExactly(EventType.N2);
  }

  @Test
  void stageNumbersAreAskedForOnceAndNeverGuessed() throws IOException {
    Path recording = write(Bench.unreferenced());
    startOpening(new Origin.File(recording, Files.writeString(folder.resolve("a.txt"), "4\n")));
    click("Import");
    awaitWords("#form-problem", "Say what the numbers mean");
    choose("#import-numbers", "0 W, 1 N1, 2 N2, 3 N3, 4 R");
    confirm("Import");
    until("it is imported", () -> !scored().isEmpty());
    open(new Origin.File(recording, Files.writeString(folder.resolve("b.txt"), "4\n4\n")));
    until("the second is imported unasked", () -> scored().size() == 2);
    assertThat(scored()).allMatch(epoch -> epoch.type() == EventType.R);

    Path other = Files.writeString(folder.resolve("c.xml"), "Stage\nW\n");
    fx(() -> window.nights().drop(other));
    awaitWords("#import-effect", "stage changes: 1");
    answer(ESCAPE);
    assertThat(scored()).allMatch(epoch -> epoch.type() == EventType.R);
  }

  @Test
  void theFileMenuExportsWhatIsScoredAndReplacesNothingUnasked() throws IOException {
    Path recording = write(Bench.unreferenced());
    open(new Origin.File(recording, Files.writeString(folder.resolve("in.csv"), TABLE)));
    until("it is imported", () -> scored().size() == 2);
    Suggestion pending = new Suggestion(2, 3, EventType.AROUSAL, 0.9, "test");
    fx(() -> night().scoring.set(night().scoring.get().withSuggestions(0, 1e6, List.of(pending))));
    Path sidecar = Files.writeString(folder.resolve("out.json"), "mine");

    run("export_bids", folder.resolve("out"), false);
    run("export_edf", recording, true);
    awaitWords(".banner", "is a recording");
    assertThat(sidecar).hasContent("mine");
    assertThat(folder.resolve("out.tsv")).doesNotExist();

    run("export_bids", folder.resolve("out"), true);
    until("it is written", () -> workspace.notices.hint().get().contains("accepted them: 1."));
    assertThat(sidecar).content().contains("\"N2\" : \"Sleep stage N2\"");
    assertThat(Annotations.read(folder.resolve("out.tsv"), null).annotations())
        .isEqualTo(scored().stream().map(Event::toAnnotation).toList());

    run("excerpt", folder.resolve("part.edf"), false);
    until("it is written", () -> workspace.notices.hint().get().contains("exported to part.edf"));
    try (Recording part = Recordings.open(folder.resolve("part.edf"))) {
      assertThat(part.durationSeconds()).isEqualTo(30);
      assertThat(part.annotations()).hasSize(2);
    }
  }

  @Test
  void anExcerptsEpochsMustBeInOrder() throws IOException {
    open(demoFile(0.1, false));
    menu("_File", "Export a stretch for teaching…");
    fill("#excerpt-first", "3");
    click("Export…");
    awaitWords("#form-problem", "before the first");
    answer(ESCAPE);
  }

  /** The system's file chooser cannot be driven, so its answer is given. */
  private void run(String command, Path picked, boolean replace) {
    Map<String, Object> answers =
        Map.of(
            "chooseExport", Optional.of(picked),
            "chooseExcerpt", Optional.of(new Excerpt(0, 30, false)),
            "confirmReplacing", replace);
    runAnswering(command, answers);
  }
}
