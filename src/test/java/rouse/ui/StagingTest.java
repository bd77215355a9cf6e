package rouse.ui;

import static javafx.scene.input.KeyCode.A;
import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.DIGIT3;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.HOME;
import static javafx.scene.input.KeyCode.N;
import static javafx.scene.input.KeyCode.Q;
import static javafx.scene.input.KeyCode.RIGHT;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.SPACE;
import static javafx.scene.input.KeyCode.U;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import rouse.RealData;
import rouse.detect.Detector;
import rouse.detect.RuleDetector;
import rouse.report.ReportFormat;
import rouse.report.ReportOptions;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.study.Suggestion;
import rouse.ui.controller.ReportChoice;
import rouse.ui.controller.ReviewQueue;
import rouse.ui.model.DetectorChoice;
import rouse.ui.model.Page;
import rouse.ui.model.Staging;

/** The review of suggested stages. */
class StagingTest extends WindowTest {
  @Test
  void epochsAreAcceptedOverruledAndRejectedByOneKeyEach() throws IOException {
    List<Double> sure = List.of(0.9, 0.9, 0.9, 0.9, 0.9, 0.6, 0.9, 0.9, 0.5, 0.9, 0.9, 0.9);
    Detector stager =
        new RuleDetector(
            Family.STAGES,
            Set.of(),
            known ->
                IntStream.range(0, 12)
                    .mapToObj(
                        e ->
                            new Suggestion(30 * e, 30, EventType.N2, sure.get(e), "rule")
                                .withMeasures(Map.of("N1", 0.08, "R", 0.02)))
                    .toList());
    fx(() -> workspace.preferences.otherFamilies.set(() -> List.of(stager)));
    open(demoFile(0.1, false));
    awaitWords("#traces", "Epoch 1 · N2? 90 % · or N1 8 %");
    assertThat(words("#staging"))
        .contains("0 of 12 epochs staged", "Provisional: 6 min of sleep", "70 %: 2 doubtful");

    keys(SPACE, DIGIT3, U);
    assertThat(stages())
        .startsWith(EventType.N2, EventType.N3, EventType.UNSCORED, EventType.UNSCORED);
    keys(Q);
    awaitWords("#traces", "Epoch 6 · N2? 60 % · or N1 8 % · doubtful");
    keys(Q);
    chord(SHIFT, RIGHT);
    keys(SPACE);
    assertThat(words("#staging-progress")).isEqualTo("4 of 11 epochs staged");
    assertThat(words("#position")).startsWith("Epoch 11 of");

    chord(CONTROL, SHIFT, ENTER);
    assertThat(stages()).filteredOn(EventType.N2::equals).hasSize(10);
    assertThat(stages()).startsWith(EventType.N2, EventType.N3, EventType.UNSCORED);
    chord(CONTROL, Z);
    assertThat(words("#staging-progress")).isEqualTo("4 of 11 epochs staged");
  }

  @Test
  void aRealNightGoesFromOpeningToAStagedAndReviewedReport() throws IOException {
    useDefaultDetectors();
    Path file = copyOf(RealData.path("staging/ucddb-night/ucddb018.edf"));
    open(file);
    assertThat(night().detection.notes.get()).noneMatch(note -> note.contains("no hypnogram"));
    assertThat(report("early").get("tst_min").isNull()).isTrue();

    // A person's epoch teaches its neighbours, and the page stays where the key left it.
    Event doubtful = staging().doubtful().get(staging().doubtful().size() / 2);
    int epoch = Staging.epochOf(doubtful);
    double before = n3In(epoch + 1);
    goTo(Integer.toString(epoch + 1));
    keys(DIGIT3);
    until("the next epoch has adapted", () -> n3In(epoch + 1) > before);
    assertThat(page()).isEqualTo(new Page(30 * (epoch + 1), 30));
    assertThat(night().review().get().hypnogram().stage(epoch)).isEqualTo(EventType.N3);

    chord(CONTROL, SHIFT, ENTER);
    assertThat(night().review().get().hypnogram().stage(epoch)).isEqualTo(EventType.N3);
    keys(HOME, N, A);
    until(
        "all arousals are decided",
        () -> {
          new ReviewQueue(workspace, night()).decideAll(night().review().get().pending(), true);
          return night().scoring.get().pending().isEmpty();
        });
    JsonNode report = report("final");
    // The night's own scorer found 247.0 min of sleep.
    assertThat(report.get("tst_min").asDouble()).isCloseTo(247.0, withinPercentage(10));
    assertThat(report.get("arousal_index").asDouble()).isPositive();
    assertThat(saved(file).scored())
        .map(Event::type)
        .contains(EventType.LIGHTS_OFF, EventType.LIGHTS_ON);
  }

  @Test
  void arousalsFollowTheStagesAndAHighProbabilityWithoutOneSaysWhy() throws IOException {
    fx(() -> workspace.preferences.useDetectors(DetectorChoice.DEFAULT, List.of()));
    open(demoFile(0.5, true));
    Event arousal =
        night().review().get().pending().stream()
            .filter(
                e ->
                    e.onsetSeconds() % 30 > 5
                        && e.endSeconds() % 30 > 10
                        && e.onsetSeconds() % 30 < 20)
            .max(Comparator.comparingDouble(e -> e.suggestion().confidence()))
            .orElseThrow();
    int epoch = Hypnogram.epochAt(arousal.onsetSeconds());
    goTo(Integer.toString(epoch));
    keys(KeyCode.W, KeyCode.W);
    until("the suggestion has gone", () -> night().detection.resting.get());
    assertThat(night().review().get().pending()).doesNotContain(arousal);
    chord(CONTROL, Z);
    chord(CONTROL, Z);
    until("it is back", () -> night().review().get().pending().contains(arousal));

    fx(
        () ->
            night().scoring.set(night().scoring.get().withSuggestions(Family.AROUSALS, List.of())));
    goTo(Integer.toString(epoch + 1));
    robot.moveTo(at(arousal.middleSeconds(), 0).add(0, 40));
    awaitWords("#traces", "Not suggested: ");
    robot.moveTo(at(arousal.middleSeconds(), 0.5));
    until("the note has gone", () -> night().detection.heldBack.get().isEmpty());
  }

  private Staging staging() {
    return night().review().get().staging();
  }

  private double n3In(int epoch) {
    return staging().stagesIn(epoch, epoch).get(0).suggestion().probabilityOf(EventType.N3);
  }

  private List<EventType> stages() {
    return IntStream.range(0, 12).mapToObj(night().review().get().hypnogram()::stage).toList();
  }

  private JsonNode report(String name) throws IOException {
    runAnswering(
        "report",
        Map.of(
            "chooseExport",
            Optional.of(folder.resolve(name)),
            "chooseReport",
            Optional.of(new ReportChoice(ReportFormat.JSON, ReportOptions.STANDARD))));
    until("it is written", () -> Files.exists(folder.resolve(name + ".json")));
    return new ObjectMapper().readTree(folder.resolve(name + ".json").toFile());
  }
}
