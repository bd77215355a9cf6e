package rouse.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ArousalIndexTest {
  @Test
  void countsScoredArousalsInWakeEpochsTooPerHourOfSleep() {
    ArousalIndex index =
        index(
            at(20),
            at(100),
            at(130).with(Status.PENDING),
            at(160).with(Status.REJECTED),
            at(305),
            at(340),
            at(370));
    assertThat(index.arousals()).isEqualTo(4);
    assertThat(index.perHour()).hasValue(4 * 3600 / 240.0);
  }

  @Test
  void aReraCountsOnceWhetherOrNotItsArousalIsScored() {
    Event rera = Event.manual(100, 120, EventType.RERA, "");
    assertThat(index(rera).arousals()).isEqualTo(1);
    assertThat(index(rera, at(119)).arousals()).isEqualTo(1);
    assertThat(index(rera, at(125)).arousals()).isEqualTo(1);
    assertThat(index(rera, at(125.1)).arousals()).isEqualTo(2);
  }

  @Test
  void anUnstagedNightHasNoIndex() {
    assertThat(ArousalIndex.of(List.of(at(100)), Hypnogram.UNSTAGED).perHour()).isEmpty();
  }

  private static Event at(double onset) {
    return ArousalRulesTest.arousal(onset, onset + 5);
  }

  private static ArousalIndex index(Event... events) {
    return ArousalIndex.of(List.of(events), ArousalRulesTest.NIGHT);
  }
}
