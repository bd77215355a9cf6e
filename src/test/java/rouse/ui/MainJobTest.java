package rouse.ui;

import static javafx.scene.input.KeyCode.A;
import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.DELETE;
import static javafx.scene.input.KeyCode.END;
import static javafx.scene.input.KeyCode.F5;
import static javafx.scene.input.KeyCode.HOME;
import static javafx.scene.input.KeyCode.N;
import static javafx.scene.input.KeyCode.PAGE_DOWN;
import static javafx.scene.input.KeyCode.X;
import static javafx.scene.input.KeyCode.Y;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import rouse.RealData;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Status;
import rouse.ui.model.DetectorChoice;
import rouse.ui.model.HeartMap;
import rouse.ui.model.Origin;

/** Open, scroll, review, correct, look at the heart, and find it all again. */
class MainJobTest extends WindowTest {
  @Test
  void onASyntheticNight() throws IOException {
    reviewAndReopen(demoFile(0.5, true));
  }

  @Test
  void withTheDefaultDetector() throws IOException {
    fx(() -> workspace.preferences.useDetectors(DetectorChoice.DEFAULT, List.of()));
    reviewAndReopen(demoFile(1, true));
    assertThat(night().scoring.get().suggestions())
        .isNotEmpty()
        .allMatch(s -> s.detector().startsWith("standard"));
  }

  @Test
  void onALaboratoryRecording() throws IOException {
    // These 150 s hold no arousal, and so no rise that the standard settings would take for one.
    fx(() -> workspace.preferences.riseFactor.set(1.4));
    fx(() -> workspace.preferences.shortestRiseSeconds.set(1.5));
    reviewAndReopen(copyOf(RealData.path("psg/psg-ipa-sn5.edf")));
  }

  @Test
  void onAClip() throws IOException {
    reviewAndReopen(copyOf(RealData.path("clips/clip0193.edf")));
  }

  @Test
  void theDemoOpensFromTheWelcomePageLabelledSyntheticAndKeepsItsEdits() {
    click("#demo");
    awaitNight();
    assertThat(stage.getTitle()).contains("Synthetic");
    assertThat(words(".badge")).contains("Synthetic");
    keys(N, A);
    Origin demo = night().origin;

    open(demo);
    assertThat(words("#review-progress")).startsWith("1 of ");
  }

  @Test
  void draggingOnEmptyTracesAddsAnArousalAndDeleteRemovesIt() throws IOException {
    Path file = demoFile(0.1, false);
    open(file);
    drag(at(6, 0.3), at(12, 0.3));
    assertThat(saved(file).scored())
        .singleElement()
        .satisfies(
            event -> {
              assertThat(event.type()).isEqualTo(EventType.AROUSAL);
              assertThat(event.onsetSeconds()).isCloseTo(6, within(0.1));
              assertThat(event.durationSeconds()).isCloseTo(6, within(0.1));
            });

    drag(at(9, 0.3), at(19, 0.3));
    assertThat(selected().onsetSeconds()).isCloseTo(16, within(0.1));
    assertThat(selected().durationSeconds()).isCloseTo(6, within(0.1));

    keys(DELETE);
    assertThat(saved(file).scored()).isEmpty();
    chord(CONTROL, Z);
    chord(CONTROL, Z);
    assertThat(selected().onsetSeconds()).isCloseTo(6, within(0.1));
    chord(CONTROL, Y);
    assertThat(saved(file).scored().get(0).onsetSeconds()).isCloseTo(16, within(0.1));
  }

  @Test
  void runningTheDetectorAgainChangesNoDecision() throws IOException {
    open(demoFile(1, true));
    keys(N, A, X, DELETE);
    List<Event> decided = night().scoring.get().events();
    List<Event> pending = night().review().get().pending();
    assertThat(decided)
        .extracting(Event::status)
        .contains(Status.ACCEPTED, Status.REJECTED, Status.DELETED);

    keys(F5);
    awaitDetector();
    assertThat(night().review().get().pending()).isEqualTo(pending);

    chord(CONTROL, F5);
    fill("#beta-rise", "1,5");
    confirm("Run");
    awaitDetector();
    assertThat(night().scoring.get().events()).isEqualTo(decided);
    assertThat(night().review().get().pending())
        .isNotEqualTo(pending)
        .noneMatch(
            p ->
                decided.stream()
                    .anyMatch(
                        d ->
                            d.suggestion() != null
                                && p.overlaps(d.onsetSeconds(), d.endSeconds())));
  }

  @Test
  void aNightThatIsOnlyLookedAtGetsNoFile() throws IOException {
    open(demoFile(0.1, true));
    keys(PAGE_DOWN, N);
    fx(() -> window.nights().close());
    try (var files = Files.list(folder)) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .containsExactlyInAnyOrder("night.edf", "user");
    }
  }

  private void reviewAndReopen(Path file) throws IOException {
    open(file);
    assertThat(stage.getTitle()).contains(file.getFileName().toString());
    keys(PAGE_DOWN);
    assertThat(words("#position")).startsWith("Epoch 2 of");
    keys(END, HOME);
    for (int second = 0; second < night().durationSeconds(); second++) {
      assertThat(night().track.get().highest(second, second + 1)).isBetween(0f, 1f);
    }

    keys(N);
    Event first = selected();
    awaitWords("#traces", "Arousal? ");
    keys(A);
    Event second = selected();
    assertThat(second.onsetSeconds()).isGreaterThan(first.onsetSeconds());
    drag(at(second.onsetSeconds(), 0.4), at(second.onsetSeconds() - 2, 0.4));
    awaitWords("#traces", "corrected");
    until(
        "the map is that of the corrected event",
        () ->
            night().heartMap.get() instanceof HeartMap.Ready map && map.event().equals(selected()));
    awaitWords("#heart-map", "VLF");
    assertThat(words("#heart-map"))
        .contains("RR interval (ms)", "LF", "HF", "0.04", "0.15", "0.4", "ms²");

    // What a killed program leaves is what is on disk now, before anything is closed.
    saved(file);
    Path crashed = Files.createDirectory(folder.resolve("crashed"));
    String scoring = file.getFileName().toString().replace(".edf", ".rouse.json");
    Files.copy(folder.resolve(scoring), crashed.resolve(scoring));
    open(Files.copy(file, crashed.resolve(file.getFileName())));

    List<Event> arousals = scored().stream().filter(e -> e.type() == EventType.AROUSAL).toList();
    assertThat(arousals)
        .extracting(Event::status)
        .containsExactly(Status.ACCEPTED, Status.CORRECTED);
    assertThat(arousals.get(0).onsetSeconds()).isEqualTo(first.onsetSeconds());
    assertThat(arousals.get(1).durationSeconds())
        .isCloseTo(second.durationSeconds() + 2, within(0.1));
    assertThat(words("#review-progress")).startsWith("2 of ");
  }
}
