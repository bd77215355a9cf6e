package rouse.detect.legs;

import java.util.List;
import java.util.stream.Stream;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.LegSeries;

/**
 * A burst of EMG in one leg, or bursts in both that count as one.
 *
 * @param rise how far the EMG rises above its resting level, in the unit of the trace
 * @param strength that rise over the least that makes a movement
 * @param legs the strongest first
 */
record Movement(
    double onsetSeconds, double endSeconds, double rise, double strength, List<Leg> legs) {

  /** Whether a later burst is the other leg's part of this movement. */
  boolean takesIn(Movement later) {
    return later.onsetSeconds - onsetSeconds < LegSeries.JOINED_SECONDS - 1e-6
        && (legs.size() > 1 || !legs.equals(later.legs));
  }

  Movement joinedWith(Movement later) {
    Movement stronger = later.strength > strength ? later : this;
    return new Movement(
        onsetSeconds,
        Math.max(endSeconds, later.endSeconds),
        stronger.rise,
        stronger.strength,
        Stream.of(stronger, this, later).flatMap(one -> one.legs.stream()).distinct().toList());
  }

  Event asEvent() {
    return Event.manual(
        onsetSeconds,
        endSeconds,
        EventType.LEG_MOVEMENT,
        legs.size() > 1 ? LegSeries.BOTH_LEGS : "");
  }
}
