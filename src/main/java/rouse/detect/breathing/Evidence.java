package rouse.detect.breathing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rouse.detect.RuleDetection;
import rouse.study.ChannelKind;
import rouse.study.Desaturation;
import rouse.study.Event;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.study.HypopneaRule;
import rouse.study.KnownEvents;
import rouse.study.Oximetry;
import rouse.study.Recording;

/** All besides the breathing that bears on a fall: stages, arousals, desaturations and SpO2. */
final class Evidence {
  /** How long after a fall its desaturation shows. */
  private static final int DELAY_SECONDS = 30;

  private final Optional<Oximetry> oximetry;
  private final boolean hasEeg;
  private final Hypnogram staged;
  private final HypopneaRule rule;
  private final List<Event> events;

  /** Only stages that a person gave count: back-to-back events are easily taken for wake. */
  Evidence(Recording recording, KnownEvents known, Hypnogram staged) {
    this(Oximetry.of(recording), !recording.channels(ChannelKind.EEG).isEmpty(), known, staged);
  }

  private Evidence(
      Optional<Oximetry> oximetry, boolean hasEeg, KnownEvents known, Hypnogram staged) {
    this.oximetry = oximetry;
    this.hasEeg = hasEeg;
    this.staged = staged;
    rule = known.hypopneaRule();
    // Without an EEG, an arousal is suggested largely for the very fall that it would confirm.
    Stream<Event> arousals =
        known.events(Family.AROUSALS).stream().filter(e -> hasEeg || e.suggestion() == null);
    events = Stream.concat(arousals, known.events(Family.DESATURATIONS).stream()).toList();
  }

  Evidence following(KnownEvents known) {
    return new Evidence(oximetry, hasEeg, known, known.staged());
  }

  HypopneaRule rule() {
    return rule;
  }

  /** The arousals and desaturations that touch a span. */
  Stream<Event> eventsIn(double fromSeconds, double toSeconds) {
    return events.stream().filter(event -> event.overlaps(fromSeconds, toSeconds));
  }

  Optional<Desaturation> measure(Event desaturation) {
    return oximetry.flatMap(
        spo2 -> Desaturation.measure(spo2, desaturation.onsetSeconds(), desaturation.endSeconds()));
  }

  boolean isInWake(Fall fall) {
    return RuleDetection.isInWake(staged, fall.onsetSeconds(), fall.endSeconds());
  }

  /** Whether a desaturation after a fall would have been seen. */
  boolean hasSaturationAfter(Fall fall) {
    return oximetry
        .map(spo2 -> spo2.bySecond((long) fall.endSeconds(), DELAY_SECONDS))
        .filter(percent -> Arrays.stream(percent).noneMatch(Double::isNaN))
        .isPresent();
  }

  boolean missesArousals() {
    return rule.acceptsArousal() && !hasEeg;
  }

  Optional<String> note() {
    String lacking;
    if (oximetry.filter(Oximetry::isAlive).isPresent()) {
      if (!missesArousals()) {
        return Optional.empty();
      }
      lacking = "There is no EEG, so hypopneas without a desaturation";
    } else if (!rule.acceptsArousal()) {
      lacking = "There is no SpO2, so by the 4% rule hypopneas";
    } else {
      lacking =
          hasEeg
              ? "There is no SpO2, so hypopneas without an arousal"
              : "There is no SpO2 and no EEG, so hypopneas";
    }
    return Optional.of(lacking + " cannot be confirmed. They lie under the default threshold.");
  }
}
