package rouse.report;

import java.util.stream.IntStream;
import rouse.study.Event;
import rouse.study.EventType;

/** The figures of SpO2 in a part of the night. Lost signal counts in none, nor in their time. */
final class OximetryMeasures {
  private static final String ALL_LOST = "No valid SpO2 lies in this time.";

  private final Saturation saturation;
  private final NightPart part;
  private final Measure validMinutes;

  OximetryMeasures(Saturation saturation, NightPart part) {
    this.saturation = saturation;
    this.part = part;
    validMinutes =
        saturation.lack().isEmpty()
            ? part.minutes().map(all -> valid().mapToDouble(part::sleepIn).sum() / 60)
            : new Measure.Unknown(saturation.lack());
  }

  Measure lostMinutes() {
    return validMinutes.map(valid -> Math.max(0, part.minutes().number() - valid));
  }

  Measure lostPercent() {
    return lostMinutes()
        .per(part.minutes(), SleepMeasures.NO_SLEEP)
        .map(share -> 100 * share)
        .given(validMinutes);
  }

  Measure meanPercent() {
    return ifValid(valid().mapToDouble(saturation::at).average().orElse(Double.NaN));
  }

  Measure lowestPercent() {
    return ifValid(valid().mapToDouble(saturation::at).min().orElse(Double.NaN));
  }

  Measure minutesUnder(int percent) {
    return ifValid(
        valid().filter(second -> saturation.at(second) < percent).mapToDouble(part::sleepIn).sum()
            / 60);
  }

  Measure percentUnder(int percent) {
    return minutesUnder(percent).per(validMinutes, ALL_LOST).map(share -> 100 * share);
  }

  Measure falls(int dropPercent) {
    return ifValid(
        (double)
            saturation.falls().stream()
                .filter(fall -> fall.desaturation().dropPercent() >= dropPercent)
                .map(
                    fall ->
                        Event.manual(
                            fall.onsetSeconds(), fall.endSeconds(), EventType.DESATURATION, ""))
                .filter(part::holdsInSleep)
                .count());
  }

  Measure odi(int dropPercent) {
    return perHour(falls(dropPercent));
  }

  /** In per cent times minutes, per hour. */
  Measure hypoxicBurden() {
    return perHour(
        part.apneasAndHypopneas()
            .map(events -> new HypoxicBurden(saturation, part.breathing()).percentMinutes()));
  }

  private Measure perHour(Measure amount) {
    return amount.per(validMinutes, ALL_LOST).map(perMinute -> 60 * perMinute);
  }

  private Measure ifValid(double value) {
    return Measure.of(validMinutes.number() > 0 ? value : Double.NaN, ALL_LOST).given(validMinutes);
  }

  private IntStream valid() {
    return part.seconds().filter(second -> Double.isFinite(saturation.at(second)));
  }
}
