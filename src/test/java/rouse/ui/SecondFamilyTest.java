package rouse.ui;

import static javafx.scene.input.KeyCode.A;
import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.F5;
import static javafx.scene.input.KeyCode.HOME;
import static javafx.scene.input.KeyCode.N;
import static javafx.scene.input.KeyCode.UP;
import static javafx.scene.input.KeyCode.X;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import rouse.detect.Detector;
import rouse.detect.RuleDetector;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Scoring;
import rouse.study.Suggestion;

/** A family that the window's code has never heard of gets all that the arousals have. */
class SecondFamilyTest extends WindowTest {
  private EventType suggested = EventType.APNEA;

  @Test
  void itIsQueuedExplainedDecidedOnAndSavedBesideTheArousals() throws IOException {
    Detector breathing =
        new RuleDetector(
            Family.BREATHING,
            Set.of(),
            known -> List.of(found(100, 0.9), found(700, 0.8), found(1300, 0.52)));
    fx(() -> workspace.preferences.otherFamilies.set(() -> List.of(breathing)));
    Path file = demoFile(0.5, false);
    open(file);
    until("it has suggested", () -> night().scoring.get().pending(Family.BREATHING).size() == 3);
    List<Event> arousals = night().scoring.get().pending(Family.AROUSALS);
    assertThat(arousals).isNotEmpty();
    assertThat(words("#review-progress")).isEqualTo("0 of " + (arousals.size() + 3) + " reviewed");

    choose("#queue-family", "Breathing");
    chord(CONTROL, UP);
    assertThat(words("#threshold-yield")).isEqualTo("55 %: 2 pending");
    keys(HOME, N);
    awaitWords("#traces", "Apnea? 90 %");
    awaitWords("#reasons", "the rule of breathing");
    keys(A, X);
    assertThat(words("#review-progress")).isEqualTo("2 of 2 reviewed");

    Scoring stored = saved(file);
    assertThat(stored.threshold(Family.BREATHING)).isEqualTo(0.55);
    assertThat(stored.pending(Family.AROUSALS)).isEqualTo(arousals);
    assertThat(stored.scored())
        .filteredOn(e -> e.type() == EventType.APNEA)
        .map(Event::channels)
        .containsExactly(List.of("Airflow"));

    suggested = EventType.HYPOPNEA;
    keys(F5);
    until(
        "it has run again",
        () ->
            night().scoring.get().suggestions(Family.BREATHING).stream()
                .allMatch(s -> s.type() == suggested));
    assertThat(night().scoring.get().pending(Family.BREATHING)).isEmpty();
  }

  private Suggestion found(double onset, double confidence) {
    return new Suggestion(onset, 15, suggested, confidence, "rule 1").onChannel("Airflow");
  }
}
