package rouse.ui;

import static javafx.scene.input.KeyCode.A;
import static javafx.scene.input.KeyCode.COMMA;
import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.DELETE;
import static javafx.scene.input.KeyCode.DIGIT2;
import static javafx.scene.input.KeyCode.END;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.HOME;
import static javafx.scene.input.KeyCode.L;
import static javafx.scene.input.KeyCode.M;
import static javafx.scene.input.KeyCode.N;
import static javafx.scene.input.KeyCode.P;
import static javafx.scene.input.KeyCode.RIGHT;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.U;
import static javafx.scene.input.KeyCode.UP;
import static javafx.scene.input.KeyCode.X;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Status;
import rouse.study.Suggestion;
import rouse.ui.model.Page;

/** The review of five suggestions, laid into ten minutes of N2 as a detector would. */
class ReviewQueueTest extends WindowTest {
  private static final List<Suggestion> SUGGESTED =
      List.of(
          suggestion(58, 0.9),
          suggestion(100, 0.6),
          suggestion(115, 0.8),
          suggestion(300, 0.3),
          suggestion(500, 0.7));

  private Path file;

  @BeforeEach
  void openNight() throws IOException {
    file = write(Bench.unreferenced());
    open(file);
    chord(SHIFT, END);
    keys(DIGIT2, HOME);
    suggest();
  }

  @Test
  void oneKeyDecidesAndMovesOnWithTheEventCentredIfThatIsChosen() {
    menu("_Review", "Put events in the middle of the page");
    keys(A);
    assertThat(words("#hint")).startsWith("Select a suggestion first");
    keys(N);
    assertThat(page()).isEqualTo(new Page(46, 30));
    keys(A);
    assertThat(page()).isEqualTo(new Page(88, 30));
    keys(X);
    assertThat(selected().onsetSeconds()).isEqualTo(115);
    assertThat(words("#review-progress")).isEqualTo("2 of 4 reviewed");
    assertThat(words("#arousal-index")).isEqualTo("Arousal index 6.0/h (1 in 10 min of sleep)");
    awaitWords("#traces", "Arousal · rejected");
    assertThat(words("#traces")).contains("Arousal? 80 %");

    chord(SHIFT, N);
    assertThat(selected().onsetSeconds()).isEqualTo(500);
    keys(A, A);
    assertThat(words("#review-progress")).isEqualTo("4 of 4 reviewed");
    assertThat(words("#arousal-index")).contains("18.0/h");
    assertThat(words("#hint")).contains("Lower the threshold");
  }

  @Test
  void theLeastCertainComeFirstOnRequestAndReopeningResumes() {
    chord(CONTROL, U);
    keys(N);
    assertThat(selected().onsetSeconds()).isEqualTo(100);
    keys(X);
    assertThat(selected().onsetSeconds()).isEqualTo(500);
    Page left = page();

    open(file);
    suggest();
    assertThat(page()).isEqualTo(left);
    assertThat(words("#review-progress")).isEqualTo("1 of 4 reviewed");
    keys(N, A);
    assertThat(selected().onsetSeconds()).isEqualTo(115);
  }

  @Test
  void theThresholdShowsAtOnceHowManySuggestionsItYields() {
    assertThat(words("#threshold-yield")).isEqualTo("50 %: 4 pending");
    for (int i = 0; i < 3; i++) {
      chord(CONTROL, UP);
    }
    assertThat(words("#threshold-yield")).isEqualTo("65 %: 3 pending");

    Point2D thumb = robot.point("#threshold .thumb").query();
    robot.moveTo(thumb).press(MouseButton.PRIMARY).moveTo(thumb.add(-150, 0));
    assertThat(words("#threshold-yield")).isEqualTo("0 %: 5 pending");
    robot.release(MouseButton.PRIMARY);
    keys(RIGHT);
    assertThat(page().startSeconds()).isEqualTo(30);
  }

  @Test
  void manyAreDecidedAsOneStepToUndo() {
    chord(CONTROL, SHIFT, A);
    assertThat(words("#many-count")).contains("2 of the 4");
    answer(ENTER);
    chord(CONTROL, SHIFT, A);
    choose("#many-decision", "Reject");
    fill("#many-confidence", "70");
    answer(ENTER);
    assertThat(night().review().get().events())
        .extracting(Event::status)
        .containsExactly(Status.ACCEPTED, Status.REJECTED, Status.ACCEPTED, Status.PENDING);

    chord(CONTROL, Z);
    chord(CONTROL, Z);
    assertThat(words("#review-progress")).isEqualTo("0 of 4 reviewed");
  }

  @Test
  void aRejectedSuggestionIsNotMergedIntoItsNeighbour() {
    keys(N, N, N, X);
    chord(SHIFT, N);
    assertThat(selected().onsetSeconds()).isEqualTo(100);
    chord(CONTROL, M);
    assertThat(selected().durationSeconds()).isEqualTo(6);
  }

  @Test
  void theLogTellsWhoDidWhatWhenAndWhatWasFirstProposed() {
    chord(CONTROL, SHIFT, P);
    fill("#settings-scorer", "Night shift");
    answer(ENTER);
    keys(N, COMMA, DELETE);
    chord(CONTROL, Z);
    chord(CONTROL, L);
    String corrected = "Arousal at 23:55:57.7, 6.3 s";
    String proposed = "bench at 23:55:58.0, 6.0 s, 90 %";
    assertThat(rows("#edit-log").subList(0, 3))
        .allMatch(
            row -> row.matches("\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d \\| Night shift .*"))
        .extracting(row -> row.substring(row.indexOf("shift | ") + 8))
        .containsExactly(
            "undo delete |  | " + corrected + " | " + proposed,
            "delete | " + corrected + " |  | " + proposed,
            "move |  | " + corrected + " | " + proposed);
    answer(ESCAPE);
  }

  private void suggest() {
    fx(() -> night().scoring.set(night().scoring.get().withSuggestions(0, 600, SUGGESTED)));
  }

  private static Suggestion suggestion(double onsetSeconds, double confidence) {
    return new Suggestion(onsetSeconds, 6, EventType.AROUSAL, confidence, "bench");
  }
}
