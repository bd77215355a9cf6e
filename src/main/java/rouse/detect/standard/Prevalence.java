package rouse.detect.standard;

import rouse.detect.Confidence;

/**
 * Corrects the odds of a candidate for how common arousals are where it lies. A model that was
 * calibrated on excerpts, cut out for their arousals, expects too many in most of a night.
 */
record Prevalence(StandardAnalysis analysis, JudgedSeconds judged) {
  /** Neighbours count from the end of a peak's own slope up to this far. */
  private static final int RUN_REACH_SECONDS = 40;

  private static final int OWN_SECONDS = 8;

  /**
   * The log odds move by this share of the surest neighbour's, taken from the level that changes
   * nothing and kept between two bounds. The odds thus change by a factor of 0.37 to 2.7.
   */
  private static final double NEIGHBOUR_WEIGHT = 0.4;

  private static final double NEUTRAL_NEIGHBOUR = -0.5;
  private static final double NO_NEIGHBOUR = -3;
  private static final double SURE_NEIGHBOUR = 2;

  /**
   * Sleep seldom lightens without an arousal: one in that minute is about twice the clips' rate.
   */
  private static final double LIGHTENING_ODDS = 2;

  /** The factor for a candidate's odds. */
  double odds(Candidate candidate) {
    double nightOdds = analysis.ensemble().nightOdds();
    if (nightOdds == 1) {
      return 1;
    }
    if (analysis.durationSeconds() < Ensemble.SHORTEST_NIGHT_SECONDS) {
      return followsRuns(candidate) ? inRun(candidate) : 1;
    }
    // Lone arousals are rare in excerpts from runs, but ordinary in a night.
    double odds = followsRuns(candidate) ? Math.max(nightOdds, inRun(candidate)) : nightOdds;
    return candidate.lightens() ? Math.max(odds, LIGHTENING_ODDS) : odds;
  }

  /**
   * Breathing events and the heart's answers to them come in runs, so their neighbours tell the
   * prevalence. Where the EEG speaks without breathing, K-complexes would vouch for each other.
   */
  static boolean followsRuns(Candidate candidate) {
    return (candidate.hookup() & Sensor.FLOW.hookupBit()) != 0
        || (candidate.hookup() & Sensor.EEG.hookupBit()) == 0;
  }

  private double inRun(Candidate candidate) {
    float[] probabilities = judged.probabilities();
    int at = candidate.peak().second();
    int last = Math.min(probabilities.length - 1, at + RUN_REACH_SECONDS);
    float highest = 0;
    for (int i = Math.max(0, at - RUN_REACH_SECONDS); i <= last; i++) {
      highest = Math.abs(i - at) > OWN_SECONDS ? Math.max(highest, probabilities[i]) : highest;
    }
    double surest =
        Confidence.logOdds(analysis.ensemble().calibration(candidate.hookup()).confidence(highest));
    double bounded = Math.max(NO_NEIGHBOUR, Math.min(SURE_NEIGHBOUR, surest));
    return Math.exp(NEIGHBOUR_WEIGHT * (bounded - NEUTRAL_NEIGHBOUR));
  }
}
