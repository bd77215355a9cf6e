package rouse.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BreathingLinksTest {
  private static final Event FIRST = Event.manual(100, 120, EventType.APNEA, "");
  private static final Event SECOND = Event.manual(135, 155, EventType.HYPOPNEA, "");

  @Test
  void backToBackEventsEachGetTheDesaturationThatComesAfterTheCirculationsDelay() {
    Event early = Event.manual(122, 152, EventType.DESATURATION, "");
    Event late = Event.manual(157, 187, EventType.DESATURATION, "");
    BreathingLinks links = BreathingLinks.of(List.of(FIRST, early, SECOND, late));
    assertThat(links.desaturationOf(FIRST)).contains(early);
    assertThat(links.desaturationOf(SECOND)).contains(late);
    assertThat(links.causeOf(late)).contains(SECOND);
    assertThat(BreathingLinks.of(List.of(FIRST, SECOND, late)).desaturationOf(FIRST)).isEmpty();
  }

  @Test
  void anArousalBelongsUpToFiveSecondsAfterTheEnd() {
    Event inTime = Event.manual(125, 130, EventType.AROUSAL, "");
    assertThat(BreathingLinks.of(List.of(FIRST, inTime)).arousalOf(FIRST)).contains(inTime);
    assertThat(BreathingLinks.of(List.of(FIRST, inTime.spanning(125.1, 130))).arousalOf(FIRST))
        .isEmpty();
    assertThat(BreathingLinks.of(List.of(FIRST, inTime.with(Status.REJECTED))).arousalOf(FIRST))
        .isEmpty();
  }
}
