package rouse.ui;

import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.D;
import static javafx.scene.input.KeyCode.DIGIT2;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.G;
import static javafx.scene.input.KeyCode.L;
import static javafx.scene.input.KeyCode.P;
import static javafx.scene.input.KeyCode.R;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import rouse.study.BodyPosition;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Event;
import rouse.study.Family;
import rouse.study.Patient;
import rouse.study.PositionMap;
import rouse.study.Scoring;
import rouse.study.StudyDetails;
import rouse.ui.controller.Editor;
import rouse.ui.model.EventStyle;
import rouse.ui.model.Origin;

class SigningTest extends WindowTest {
  @Test
  void aNightIsDescribedSignedLockedPreviewedAndReopened() throws IOException {
    Path file = write(Bench.unreferenced());
    open(file);
    until("the detectors end", () -> night().detection.complete.get());
    keys(DIGIT2);
    chord(CONTROL, SHIFT, D);
    fill("#study-name", "ef");
    fill("#study-comment", "Slept well");
    choose("#study-split", "at this time");
    fill("#study-treatment", "12:00");
    click("OK");
    awaitWords("#form-problem", "23:55:00");
    fill("#study-treatment", "00:01");
    confirm("OK");

    chord(CONTROL, SHIFT, G);
    assertThat(words("#sign-open")).contains("Epochs without a stage: 19.");
    assertThat(words("#sign-missing")).contains("Lights off").doesNotContain("comment");
    fill("#sign-name", " ");
    keys(ENTER);
    awaitWords("#form-problem", "Finish what is open");
    click("#sign-anyway");
    keys(ENTER);
    awaitWords("#form-problem", "Give your name");
    fill("#sign-name", "Night shift");
    click("#sign-none-breathing");
    answer(ENTER);

    Scoring signed = saved(file);
    assertThat(signed.details())
        .isEqualTo(
            StudyDetails.STANDARD
                .withPatient(new Patient("ef", "", "", ""))
                .withComment("Slept well")
                .withTreatment(OptionalDouble.of(360))
                .withNoneFound(Set.of(Family.BREATHING)));
    open(file);
    assertThat(words("#save-state")).isEqualTo("Signed off");
    chord(CONTROL, Z);
    keys(R);
    assertThat(workspace.notices.hint().get()).startsWith("Night shift has signed");
    assertThat(night().scoring.get()).isEqualTo(signed);

    chord(CONTROL, P);
    assertThat(words("#report-signature")).isEqualTo("Signed off by Night shift.");
    click("#report-preview");
    VBox pages = await("#report-pages");
    until("the pages are drawn", () -> pages.getChildren().get(0) instanceof ImageView);
    Image first = ((ImageView) pages.getChildren().get(0)).getImage();
    assertThat(
            IntStream.range(0, (int) first.getHeight())
                .map(y -> first.getPixelReader().getArgb(100, y))
                .distinct()
                .count())
        .isGreaterThan(10);
    confirm("Close");
    confirm("Cancel");

    menu("File", "Reopen…");
    fill("#reopen-reason", "wrong stage");
    answer(ENTER);
    keys(R);
    chord(CONTROL, L);
    assertThat(rows("#edit-log"))
        .satisfiesExactly(
            row -> assertThat(row).contains("| stage |"),
            row -> assertThat(row).contains("reopen: wrong stage"),
            row -> assertThat(row).contains("Night shift | sign off"),
            row -> assertThat(row).contains("| stage |"));
    answer(ESCAPE);
  }

  @Test
  void aPositionSensorsCodesAreCorrectedAndPressureHasATrend() throws IOException {
    open(
        write(
            Bench.of(
                new Channel(
                    "Position",
                    ChannelKind.OTHER,
                    "",
                    0,
                    10,
                    Bench.signal(1, t -> t < 240 ? 1 : 7)),
                new Channel(
                    "CPAP",
                    ChannelKind.OTHER,
                    "cmH2O",
                    0,
                    30,
                    Bench.signal(5, t -> t < 300 ? 0 : 8)))));
    until("the trends are done", () -> night().display.trends.get().complete());
    assertThat(night().display.trends.get().pressure().high()).isEqualTo(10);
    assertThat(this.<Node>await("#overview-pressure").isVisible()).isTrue();
    assertThat(this.<Node>await("#overview-snore").isVisible()).isFalse();
    menu("File", "Body position…");
    awaitWords("#position-readings", "6 min, first at 23:59:00");
    choose("#position-7", "supine");
    choose("#position-1", "prone");
    confirm("OK");
    assertThat(night().scoring.get().details().positions())
        .isEqualTo(
            new PositionMap("Position", Map.of("7", BodyPosition.SUPINE, "1", BodyPosition.PRONE)));
  }

  @Test
  void anImportAsksAboutEachFamilyThatTheNightHasAndTheCommandLineDoublesNothing()
      throws IOException {
    Path file = write(Bench.of(Bench.voltage("Aux", Bench.sine(5, 20))));
    open(file);
    fx(() -> new Editor(workspace, night()).add(EventStyle.AROUSAL, 10, 15, List.of()));
    Path theirs =
        Files.writeString(
            folder.resolve("theirs.tsv"),
            "onset\tduration\ttrial_type\n12\t5\tarousal\n100\t5\tarousal\n");
    open(new Origin.File(file, theirs));
    awaitWords(".banner", "the night has one there already: 1.");
    assertThat(scored()).map(Event::onsetSeconds).containsExactly(10.0, 100.0);

    fx(() -> window.nights().drop(theirs));
    awaitWords("#import-effect", "Left out in favour of yours: 1.");
    assertThat(robot.lookup("#import-way-breathing").queryAll()).isEmpty();
    choose("#import-way-arousals", "Replace mine");
    awaitWords("#import-effect", "Your events that go: 1.");
    confirm("Import");
    assertThat(scored()).map(Event::onsetSeconds).containsExactly(12.0, 100.0);
  }
}
