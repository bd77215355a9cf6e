package rouse.detect.beta;

import rouse.detect.Detector;
import rouse.detect.UnfilteredTrace;
import rouse.study.Hypnogram;
import rouse.study.MissingChannelException;
import rouse.study.Recording;

/**
 * A rise in beta power over the preceding 10 s (Mendez et al. 2008, section 2.4.2). The departures
 * from the paper are listed in docs/detectors/beta-rule.md.
 *
 * @param riseFactor how many times the baseline the power must be
 */
public record BetaRule(double riseFactor, double shortestSeconds, double longestSeconds)
    implements Detector {
  public static final String NAME = "beta-rule";
  public static final BetaRule STANDARD = new BetaRule(2, 3, 15);

  /** Leaves some of the 16 to 30 Hz band under the Nyquist frequency. */
  private static final double SLOWEST_RATE_HZ = 50;

  public BetaRule {
    if (!(riseFactor > 1 && riseFactor <= 100)) {
      throw new IllegalArgumentException("the rise factor must be above 1 and at most 100");
    }
    if (!(shortestSeconds >= 0.5 && shortestSeconds <= longestSeconds && longestSeconds <= 120)) {
      throw new IllegalArgumentException(
          "the durations must lie between 0.5 and 120 s, the shortest not above the longest");
    }
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Analysis analyse(Recording recording, Hypnogram hypnogram) throws MissingChannelException {
    UnfilteredTrace eeg =
        UnfilteredTrace.chiefEeg(recording, SLOWEST_RATE_HZ)
            .orElseThrow(
                () ->
                    new MissingChannelException(
                        NAME
                            + " needs an EEG channel sampled at 50 Hz or more, and there is none"));
    return new BetaRises(this, eeg.signal(), eeg.label(), hypnogram);
  }
}
