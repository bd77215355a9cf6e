package rouse.detect.oximetry;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.detect.Findings;
import rouse.detect.RuleDetection;
import rouse.study.Desaturation;
import rouse.study.DesaturationSearch;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.KnownEvents;
import rouse.study.Oximetry;
import rouse.study.Suggestion;

/** The desaturations of one recording. */
final class DesaturationAnalysis implements Detector.Analysis {
  private static final String VERSION = DesaturationDetector.NAME + " 1";

  /** A fall that misses the rule by no more than this is suggested under the default threshold. */
  private static final double NEAR_MISS_PERCENT = 0.5;

  private static final int LONGEST_SECONDS = 180;

  private final double dropPercent;
  private final Oximetry oximetry;
  private final Findings<Suggestion> found;

  DesaturationAnalysis(double dropPercent, Oximetry oximetry, double durationSeconds) {
    this.dropPercent = dropPercent;
    this.oximetry = oximetry;
    found = new Findings<>(durationSeconds, this::search, Suggestion::onsetSeconds);
  }

  @Override
  public List<String> channels() {
    return List.of(oximetry.channel().label());
  }

  @Override
  public Detection detect(int fromSecond, int toSecond) {
    return RuleDetection.of(
        fromSecond, toSecond, found.startingIn(fromSecond - LONGEST_SECONDS, toSecond));
  }

  @Override
  public Optional<Detector.Analysis> following(KnownEvents known) {
    return Optional.of(this);
  }

  @Override
  public List<String> notes() {
    return oximetry.isAlive()
        ? List.of()
        : List.of("The SpO2 signal is lost for most of the night, or all of it.");
  }

  @Override
  public List<String> reasons(Suggestion suggestion) {
    return Desaturation.measure(oximetry, suggestion.onsetSeconds(), suggestion.endSeconds())
        .map(
            fall ->
                List.of(
                    fall.inWords(),
                    String.format(
                        Locale.ROOT,
                        "nadir after %.0f s",
                        fall.nadirSeconds() - fall.peakSeconds())))
        .orElse(List.of());
  }

  private List<Suggestion> search(int fromSecond, int toSecond) {
    return DesaturationSearch.in(oximetry, fromSecond, toSecond, dropPercent - NEAR_MISS_PERCENT)
        .stream()
        .map(
            fall ->
                new Suggestion(
                        fall.onsetSeconds(),
                        fall.endSeconds() - fall.onsetSeconds(),
                        EventType.DESATURATION,
                        RuleDetection.confidence(fall.desaturation().dropPercent() / dropPercent),
                        VERSION)
                    .onChannel(oximetry.channel().label())
                    .withMeasures(fall.desaturation().measures())
                    .in(Family.DESATURATIONS))
        .toList();
  }
}
