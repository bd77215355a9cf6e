package rouse.hrv.locked;

import java.util.List;
import java.util.Optional;

/** An arousal's window and those of its control times. */
record Matched(Arousal.Source source, Moment arousal, List<Moment> controls) {
  /** With the controls that have a quantity; empty if none has, or the arousal has not. */
  Optional<Matched> having(Quantity quantity) {
    List<Moment> kept = controls.stream().filter(control -> control.has(quantity)).toList();
    return arousal.has(quantity) && !kept.isEmpty()
        ? Optional.of(new Matched(source, arousal, kept))
        : Optional.empty();
  }
}
