package rouse.hrv.locked;

import java.util.List;
import rouse.Internal;

/** What a test takes to be independent. */
@Internal
public enum Unit {
  PERSON,
  /** Five minutes of a night. Windows overlap and controls are shared, so an arousal is no unit. */
  STRETCH;

  private static final double STRETCH_SECONDS = 300;

  /** With fewer people, a test among them would hardly ever find anything. */
  private static final int ENOUGH_PEOPLE = 5;

  /** People, if there are enough of them, or if there are several and that is asked for. */
  static Unit of(int people, boolean byPerson) {
    return people >= (byPerson ? 2 : ENOUGH_PEOPLE) ? PERSON : STRETCH;
  }

  Object of(Arousal.Source source, Moment moment) {
    return this == PERSON
        ? source.person()
        : List.of(source.recording(), (int) (moment.referenceSeconds() / STRETCH_SECONDS));
  }
}
