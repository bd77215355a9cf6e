package rouse.detect;

import org.apache.commons.math3.analysis.function.Sigmoid;
import rouse.Internal;
import rouse.study.Suggestion;

/**
 * Puts all detectors on one scale. A suggestion's confidence is its probability, with the odds
 * scaled so that the detector's own threshold becomes {@link Suggestion#DEFAULT_THRESHOLD}.
 */
@Internal
public final class Confidence {
  private static final Sigmoid SIGMOID = new Sigmoid();

  private Confidence() {}

  public static double of(double probability, double threshold) {
    double inFavour = probability * (1 - threshold);
    return inFavour / (inFavour + (1 - probability) * threshold);
  }

  public static double withOddsTimes(double confidence, double factor) {
    double inFavour = confidence * factor;
    return inFavour == 0 ? 0 : inFavour / (inFavour + (1 - confidence));
  }

  /** Rounded down to three decimals, so that no doubtful suggestion is written as 0.5. */
  public static double ofLogOdds(double logOdds, double threshold) {
    return Math.floor(1000 * SIGMOID.value(logOdds - logOdds(threshold))) / 1000;
  }

  public static double logOdds(double probability) {
    return Math.log(probability / (1 - probability));
  }

  /** The lowest log odds worth a doubtful suggestion: a third of the threshold's odds. */
  public static double doubtfulLogOdds(double threshold) {
    return logOdds(threshold) - Math.log(3);
  }
}
