package rouse.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class SignOffTest {
  private static final Instant TIME = Instant.EPOCH;
  private static final Event AROUSAL = Event.manual(10, 15, EventType.AROUSAL, "");

  private final Scoring edited = Scoring.EMPTY.apply(Edit.add(Scoring.EMPTY, AROUSAL), "ab", TIME);
  private final Scoring signed = edited.apply(Edit.signOff(), "cd", TIME);

  @Test
  void aSignedScoringTakesNoChange() {
    assertThat(signed.signature().map(LogEntry::scorer)).hasValue("cd");
    assertThat(
            List.of(
                signed.apply(Edit.delete(AROUSAL), "ab", TIME),
                signed.apply(Edit.signOff(), "ab", TIME),
                signed.undo("ab", TIME),
                signed.redo("ab", TIME),
                signed.withThreshold(0.1),
                signed.withSuggestions(
                    Family.AROUSALS, List.of(new Suggestion(50, 5, EventType.AROUSAL, 1, "rule"))),
                signed.withDetails(StudyDetails.STANDARD.withComment("later"))))
        .containsOnly(signed);
  }

  @Test
  void reopeningIsLoggedAndNoUndoBringsTheSignatureBack() {
    Scoring reopened = signed.apply(Edit.reopen("one too many"), "ab", TIME);
    assertThat(reopened.log().get(2).edit().source()).isEqualTo("one too many");
    Scoring mended = reopened.apply(Edit.delete(AROUSAL), "ab", TIME);
    assertThat(mended.events()).isEmpty();
    Scoring undone = mended.undo("ab", TIME).undo("ab", TIME);
    assertThat(undone.events()).containsExactly(AROUSAL);
    assertThat(undone.isSigned()).isFalse();
    assertThat(undone.continues(signed)).isTrue();
    assertThat(edited.apply(Edit.reopen("never signed"), "ab", TIME)).isEqualTo(edited);
  }
}
