package rouse.detect.breathing;

import rouse.study.Event;
import rouse.study.EventType;

/**
 * A fall in the breathing, as the flow and the belts alone show it.
 *
 * @param dropPercent how far the breaths are under the baseline
 * @param lowSeconds how long they are; for an apnea, how long they all but stop
 */
record Fall(
    double onsetSeconds,
    double endSeconds,
    Depth depth,
    double dropPercent,
    double lowSeconds,
    Sensor sensor,
    Effort effort) {

  /** The most that it can be. */
  enum Depth {
    APNEA,
    HYPOPNEA,
    RERA
  }

  boolean overlaps(Fall other) {
    return onsetSeconds < other.endSeconds && other.onsetSeconds < endSeconds;
  }

  Fall startingAt(double seconds) {
    return new Fall(seconds, endSeconds, depth, dropPercent, lowSeconds, sensor, effort);
  }

  Event asEvent() {
    EventType type =
        switch (depth) {
          case APNEA -> effort.type;
          case HYPOPNEA -> EventType.HYPOPNEA;
          case RERA -> EventType.RERA;
        };
    return Event.manual(onsetSeconds, endSeconds, type, "");
  }
}
