package rouse.ui;

import static javafx.scene.input.KeyCode.A;
import static javafx.scene.input.KeyCode.B;
import static javafx.scene.input.KeyCode.C;
import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.DELETE;
import static javafx.scene.input.KeyCode.DOWN;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.F;
import static javafx.scene.input.KeyCode.F6;
import static javafx.scene.input.KeyCode.N;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.X;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Status;
import rouse.study.Suggestion;
import rouse.ui.model.Page;
import rouse.ui.model.Texts;

/** Scoring with the mouse and the keys, on a quarter of an hour of the demo night. */
class HandScoringTest extends WindowTest {
  private Path file;

  @BeforeEach
  void openNight() throws IOException {

    file = demoFile(0.25, false);
    open(file);
    suggest();
  }

  @Test
  void aDragMakesTheEventOfItsTraceAlsoInsideAPendingArousal() {
    suggest(arousal(8, 10));
    drag(at(10, label(ChannelKind.LEG)), at(12, label(ChannelKind.LEG)));
    drag(at(2, label(ChannelKind.FLOW)), at(14, label(ChannelKind.FLOW)));
    drag(at(16, label(ChannelKind.SPO2)), at(28, label(ChannelKind.SPO2)));
    drag(at(22, label(ChannelKind.EEG)), at(27, label(ChannelKind.EEG)));
    assertThat(scored())
        .map(Event::type)
        .containsExactly(
            EventType.HYPOPNEA, EventType.LEG_MOVEMENT, EventType.DESATURATION, EventType.AROUSAL);
    choose("#pen", "Leg movement");
    drag(at(15, label(ChannelKind.LEG)), at(17, label(ChannelKind.LEG)));
    assertThat(selected().type()).isEqualTo(EventType.LEG_MOVEMENT);
    assertThat(night().review().get().pending()).map(Event::onsetSeconds).containsExactly(8.0);
  }

  @Test
  void aRightClickChangesSplitsAndDeletes() {
    drag(at(2, label(ChannelKind.FLOW)), at(26, label(ChannelKind.FLOW)));
    robot.clickOn(at(8, label(ChannelKind.FLOW)), MouseButton.SECONDARY);
    click("Split at the cursor");
    assertThat(scored()).hasSize(2);
    assertThat(scored().get(0).endSeconds()).isCloseTo(8, within(0.2));
    robot.clickOn(at(5, label(ChannelKind.FLOW)), MouseButton.SECONDARY);
    click(window.commands().get("delete").text());
    robot.clickOn(at(12, label(ChannelKind.FLOW)), MouseButton.SECONDARY);
    click(Texts.get("menu.change_type"));
    String central = window.commands().get("retype.apnea_central").text();
    robot.clickOn(this.<Node>await(central), Motion.HORIZONTAL_FIRST);
    assertThat(scored()).map(Event::type).containsExactly(EventType.APNEA_CENTRAL);
  }

  @Test
  void theQueueKeepsThePageAtThirtySecondsOnTheGridEvenForLongEvents() {
    suggest(
        arousal(100, 25),
        arousal(209.5, 6),
        new Suggestion(400, 45, EventType.APNEA, 0.9, "bench"));
    keys(N);
    assertThat(page()).isEqualTo(new Page(90, 30));
    keys(N);
    assertThat(page()).isEqualTo(new Page(210, 30));
    keys(N);
    assertThat(page()).isEqualTo(new Page(420, 30));
    assertThat(lane(label(ChannelKind.FLOW)).page()).isEqualTo(new Page(375, 120));
  }

  @Test
  void changingAnApneaThatIsOnlyInTheSlowPaneLeavesThePage() {
    suggest(new Suggestion(70, 23, EventType.APNEA, 0.9, "bench"));
    chord(CONTROL, B);
    until(
        "the slow pane shows",
        () ->
            night().display.frame.get().orElseThrow().lanes().stream()
                .anyMatch(lane -> lane.page().seconds() == 120));
    // 20 s of the 30 s page lie over 80 s of the slow pane.
    robot.clickOn(at(20, label(ChannelKind.FLOW)));
    chord(SHIFT, C);
    assertThat(selected().type()).isEqualTo(EventType.APNEA_CENTRAL);
    assertThat(page()).isEqualTo(new Page(0, 30));
  }

  @Test
  void aKeyDecidesOnTheOnlySuggestionOfThePageButNotOnOneOfTwo() {
    suggest(arousal(5, 4), arousal(35, 4), arousal(52, 4));
    keys(A);
    assertThat(page().startSeconds()).isZero();
    goTo("2");
    keys(X);
    assertThat(night().review().get().events())
        .map(Event::status)
        .containsExactly(Status.ACCEPTED, Status.PENDING, Status.PENDING);
  }

  @Test
  void severalRowsOfTheTableAreDecidedAndDeletedAsOneStep() {
    suggest(arousal(5, 4), arousal(100, 4), arousal(200, 4), arousal(300, 4));
    keys(F6, DOWN);
    chord(SHIFT, DOWN);
    chord(SHIFT, DOWN);
    assertThat(words("#selection")).startsWith("3 events");
    keys(A);
    assertThat(scored()).map(Event::onsetSeconds).containsExactly(5.0, 100.0, 200.0);
    chord(CONTROL, Z);
    assertThat(scored()).isEmpty();
    keys(F6, DOWN);
    chord(SHIFT, DOWN);
    keys(DELETE);
    assertThat(night().review().get().events()).hasSize(2);
  }

  @Test
  void anOnsetIsTypedAsAClockTime() {
    suggest(arousal(5, 4));
    keys(N, ENTER);
    fill("#event-onset", "12:00");
    click("OK");
    awaitWords("#form-problem", "Give a time from");
    fill("#event-onset", night().clock.precise(12.5));
    confirm("OK");
    assertThat(selected().onsetSeconds()).isEqualTo(12.5);
  }

  @Test
  void rowsAreResizedAndMovedBetweenPanesWhoseDividerAndLengthAreSetOnThem() throws IOException {
    String leg = label(ChannelKind.LEG);
    Point2D gutter = at(0, leg).subtract(100, 0);
    robot.clickOn(gutter);
    chord(CONTROL, SHIFT, B);
    until(
        "the leg is in the slow pane",
        () ->
            night().display.frame.get().orElseThrow().lanes().stream()
                .anyMatch(
                    lane -> lane.trace().label().equals(leg) && lane.page().seconds() == 120));
    click("2 min ▾");
    click("5 min");
    assertThat(workspace.preferences.breathingSeconds.get()).isEqualTo(300);

    double before = at(0, leg).getY();
    Node length = robot.from(this.<Node>await("#gutter")).lookup("30 s").query();
    Point2D divider =
        new Point2D(
            at(15, 0).getX(),
            ask(() -> length.localToScreen(length.getBoundsInLocal()).getCenterY()));
    drag(divider, divider.subtract(0, 60));
    assertThat(at(0, leg).getY()).isLessThan(before - 40);

    Node last = robot.from(this.<Node>await("#gutter")).lookup("30 s").query();
    Point2D border =
        new Point2D(
            gutter.getX(),
            ask(() -> last.localToScreen(last.getBoundsInLocal()).getCenterY()) - 15);
    drag(border, border.add(0, 25));
    fx(() -> window.nights().close());
    open(file);
    assertThat(night().montage.get().traces())
        .anyMatch(trace -> trace.height() > 1.5)
        .anyMatch(trace -> trace.label().equals(leg) && trace.isSlow());
  }

  @Test
  void typingPicksAChannel() {
    keys(DOWN);
    chord(CONTROL, F);
    ChoiceBox<Channel> picker = await("#trace-channel");
    fx(picker::requestFocus);
    robot.targetWindow(picker).write("spo");
    assertThat(picker.getValue().kind()).isEqualTo(ChannelKind.SPO2);
    answer(ESCAPE);
  }

  @Test
  void withNothingSelectedTheSidePanelSumsUpTheNight() {
    suggest(arousal(5, 4), arousal(100, 4));
    keys(A, ESCAPE);
    assertThat(words("#night-summary")).contains("Arousal\n1\n1");
  }

  private String label(ChannelKind kind) {
    return night().montage.get().traces().stream()
        .filter(trace -> trace.kind() == kind)
        .findFirst()
        .orElseThrow()
        .label();
  }

  private void suggest(Suggestion... found) {
    fx(
        () ->
            night()
                .scoring
                .set(night().scoring.get().withSuggestions(Family.AROUSALS, List.of(found))));
  }

  private static Suggestion arousal(double onset, double seconds) {
    return new Suggestion(onset, seconds, EventType.AROUSAL, 0.9, "bench");
  }
}
