package rouse.ui;

import static javafx.scene.input.KeyCode.A;
import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.G;
import static javafx.scene.input.KeyCode.N;
import static javafx.scene.input.KeyCode.Q;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.X;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import rouse.report.LiveIndices;
import rouse.report.ReportFormat;
import rouse.report.ReportOptions;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.study.Scoring;
import rouse.study.Status;
import rouse.ui.controller.ReportChoice;
import rouse.ui.model.Staging;
import rouse.ui.model.Texts;

/**
 * A technician's day: the unscored demo night, from opening to a signed report. The technician
 * knows the night's true events, looks at all that is doubtful, and trusts the rest.
 */
class WholeNightTest extends WindowTest {
  private static final Map<EventType, KeyCode> STAGE_KEYS =
      Map.of(
          EventType.W,
          KeyCode.W,
          EventType.N1,
          KeyCode.DIGIT1,
          EventType.N2,
          KeyCode.DIGIT2,
          EventType.N3,
          KeyCode.DIGIT3,
          EventType.R,
          KeyCode.R);

  private int presses;

  @Override
  protected void chord(KeyCode... keys) {
    presses++;
    super.chord(keys);
  }

  @Test
  void theUnscoredDemoNightBecomesASignedReportInUnderThreeHundredKeys() throws IOException {
    useDefaultDetectors();
    click("#demo_unscored");
    awaitNight();
    until("every family is suggested", () -> night().detection.complete.get());
    assertThat(scored()).isEmpty();
    Scoring truth = Scoring.of(night().truth);

    reviewStages(Hypnogram.of(truth.events(), night().durationSeconds()));
    reviewEvents(truth.events());
    chord(CONTROL, SHIFT, G);
    fill("#sign-name", "Night shift");
    answer(ENTER);
    awaitWords("#save-state", "Signed off");
    assertThat(presses).isLessThan(300);

    JsonNode json = new ObjectMapper().readTree(report(ReportFormat.JSON).toFile());
    LiveIndices built = LiveIndices.of(truth, night().durationSeconds());
    assertThat(json.get("pending_suggestions").asInt()).isZero();
    assertThat(json.get("ahi").asDouble())
        .isCloseTo(built.ahi().orElseThrow(), withinPercentage(15));
    assertThat(json.get("plm_index").asDouble()).isPositive();
    assertThat(words("#breathing-indices"))
        .startsWith("AHI " + Texts.tenths(json.get("ahi").asDouble()));
    try (PDDocument pdf = Loader.loadPDF(report(ReportFormat.PDF).toFile())) {
      assertThat(new PDFTextStripper().getText(pdf))
          .contains("Night shift")
          .doesNotContain("not finished");
    }
  }

  private void reviewStages(Hypnogram truth) {
    while (!ask(() -> night().review().get().staging().doubtful().isEmpty())) {
      int epoch = night().viewport.epochs().get().current();
      boolean doubtful =
          night().review().get().staging().doubtful().stream()
              .anyMatch(e -> Staging.epochOf(e) == epoch);
      keys(doubtful ? STAGE_KEYS.get(truth.stage(epoch)) : Q);
      awaitRest();
    }
    chord(CONTROL, SHIFT, ENTER);
    awaitRest();
  }

  private void reviewEvents(List<Event> truth) {
    chord(CONTROL, SHIFT, A);
    await("#many-count");
    answer(ENTER);
    while (!ask(() -> night().review().get().pending().isEmpty())) {
      Optional<Event> shown =
          night().focus.selected.get().filter(e -> e.status() == Status.PENDING);
      keys(
          shown
              .map(event -> truth.stream().anyMatch(real -> isSame(real, event)) ? A : X)
              .orElse(N));
      awaitRest();
    }
  }

  private static boolean isSame(Event real, Event found) {
    return Family.of(real.type()).equals(Family.of(found.type()))
        && real.overlaps(found.onsetSeconds(), found.endSeconds());
  }

  /** The detectors have followed the last edit. */
  private void awaitRest() {
    until("the detectors rest", () -> night().detection.resting.get());
  }

  private Path report(ReportFormat format) {
    Path file = folder.resolve("report" + format.suffix());
    runAnswering(
        "report",
        Map.of(
            "chooseExport",
            Optional.of(file),
            "chooseReport",
            Optional.of(new ReportChoice(format, ReportOptions.STANDARD))));
    until("it is written", () -> Files.exists(file));
    return file;
  }
}
