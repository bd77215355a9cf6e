package rouse.detect.catalog;

import java.util.List;
import rouse.Internal;
import rouse.detect.Detector;
import rouse.detect.breathing.BreathingDetector;
import rouse.detect.legs.LegDetector;
import rouse.detect.oximetry.DesaturationDetector;

/**
 * A laboratory's thresholds for the events that are found by rule.
 *
 * @param shortestSeconds of an apnea or a hypopnea
 */
@Internal
public record EventThresholds(
    double desaturationPercent,
    double apneaPercent,
    double hypopneaPercent,
    double shortestSeconds,
    double legOnsetMicrovolts,
    double legOffsetMicrovolts) {
  public static final EventThresholds STANDARD =
      new EventThresholds(
          DesaturationDetector.STANDARD.dropPercent(),
          BreathingDetector.STANDARD.apneaDropPercent(),
          BreathingDetector.STANDARD.hypopneaDropPercent(),
          BreathingDetector.STANDARD.shortestSeconds(),
          LegDetector.STANDARD.onsetMicrovolts(),
          LegDetector.STANDARD.offsetMicrovolts());

  /**
   * One for each of the three families.
   *
   * @throws IllegalArgumentException with a message for the user, if a threshold makes no sense
   */
  public List<Detector> detectors() {
    return List.of(
        new DesaturationDetector(desaturationPercent),
        new BreathingDetector(apneaPercent, hypopneaPercent, shortestSeconds),
        new LegDetector(legOnsetMicrovolts, legOffsetMicrovolts));
  }
}
