package rouse.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import rouse.study.EventRules.Breach;

class EventRulesTest {
  private static final EventRules THREE = new EventRules(10, HypopneaRule.THREE_PERCENT_OR_AROUSAL);
  private static final EventRules FOUR = new EventRules(10, HypopneaRule.FOUR_PERCENT);
  private static final Event HYPOPNEA = Event.manual(100, 120, EventType.HYPOPNEA, "");

  @Test
  void anApneaNeedsTenSecondsAndALegMovementHalfASecondToTen() {
    assertThat(breaches(THREE, Event.manual(0, 9.9, EventType.APNEA, "")))
        .containsExactly(Breach.TOO_SHORT);
    assertThat(breaches(THREE, Event.manual(0.1, 10.1, EventType.APNEA, ""))).isEmpty();
    assertThat(breaches(THREE, Event.manual(0, 0.4, EventType.LEG_MOVEMENT, "")))
        .containsExactly(Breach.LEG_LENGTH);
    assertThat(breaches(THREE, Event.manual(0, 10.1, EventType.LEG_MOVEMENT, "")))
        .containsExactly(Breach.LEG_LENGTH);
    assertThat(breaches(THREE, Event.manual(0, 10, EventType.LEG_MOVEMENT, ""))).isEmpty();
  }

  @Test
  void aHypopneaNeedsWhatTheRuleAsksFor() {
    Event arousal = Event.manual(119, 125, EventType.AROUSAL, "");
    assertThat(breaches(THREE, HYPOPNEA)).containsExactly(Breach.NO_DESATURATION_OR_AROUSAL);
    assertThat(breaches(THREE, HYPOPNEA, arousal)).isEmpty();
    assertThat(breaches(THREE, HYPOPNEA, fallOf(3))).isEmpty();
    assertThat(breaches(FOUR, HYPOPNEA, arousal, fallOf(3)))
        .containsExactly(Breach.NO_DEEP_DESATURATION);
    assertThat(breaches(FOUR, HYPOPNEA, fallOf(4))).isEmpty();
  }

  @Test
  void twoBreathingEventsMayTouchButNotOverlap() {
    Event apnea = Event.manual(120, 135, EventType.APNEA, "");
    assertThat(breaches(THREE, apnea, HYPOPNEA)).isEmpty();
    assertThat(breaches(THREE, apnea.spanning(119, 135), HYPOPNEA))
        .containsExactly(Breach.SHARES_PLACE);
    assertThat(breaches(THREE, apnea, apnea)).containsExactly(Breach.SHARES_PLACE);
  }

  private static Event fallOf(double percent) {
    return Event.pending(
        new Suggestion(120, 30, EventType.DESATURATION, 0.9, "test")
            .withMeasures(Map.of("drop_percent", percent)));
  }

  private static Set<Breach> breaches(EventRules rules, Event... events) {
    return rules.breaches(events[0], List.of(events), BreathingLinks.of(List.of(events)));
  }
}
