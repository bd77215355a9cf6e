package rouse.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class LegSeriesTest {
  private static List<Event> movements(double seconds, double... onsets) {
    return new ArrayList<>(
        Arrays.stream(onsets)
            .mapToObj(at -> Event.manual(at, at + seconds, EventType.LEG_MOVEMENT, ""))
            .toList());
  }

  @Test
  void fourThatStartFiveToNinetySecondsApartArePeriodic() {
    assertThat(LegSeries.of(movements(1, 0.1, 5.1, 95.1, 120)).periodic()).hasSize(4);
    assertThat(LegSeries.of(movements(1, 0, 4.9, 90, 120)).periodic()).isEmpty();
    assertThat(LegSeries.of(movements(1, 0, 5, 95.1, 120)).periodic()).isEmpty();
  }

  @Test
  void aLongPauseStartsAnotherSeriesInEventsOfAnyOrder() {
    assertThat(LegSeries.of(movements(1, 300, 320, 340, 360, 380, 0, 20, 40, 60)).series())
        .extracting(List::size)
        .containsExactly(4, 5);
  }

  @Test
  void theTwoLegsCountOnce() {
    List<Event> periodic = LegSeries.of(movements(2, 0, 1, 20, 20, 40, 44, 60)).periodic();
    assertThat(periodic).extracting(Event::endSeconds).containsExactly(3.0, 22.0, 46.0, 62.0);
  }

  @Test
  void oneWithinHalfASecondOfABreathingEventIsNotCounted() {
    List<Event> events = movements(2, 0, 30, 60, 90, 120, 150);
    events.add(Event.manual(15, 29.5, EventType.APNEA, ""));
    events.add(Event.manual(62.6, 89.4, EventType.HYPOPNEA, ""));
    assertThat(LegSeries.of(events).periodic())
        .extracting(Event::onsetSeconds)
        .containsExactly(0.0, 60.0, 90.0, 120.0, 150.0);
  }

  @Test
  void tooShortOrTooLongIsNoMovementButAnInstantIs() {
    assertThat(LegSeries.of(movements(0.4, 0, 20, 40, 60)).periodic()).isEmpty();
    assertThat(LegSeries.of(movements(10.1, 0, 20, 40, 60)).periodic()).isEmpty();
    assertThat(LegSeries.of(movements(0, 0, 20, 40, 60)).periodic()).hasSize(4);
  }
}
