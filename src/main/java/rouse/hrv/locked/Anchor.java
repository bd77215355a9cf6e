package rouse.hrv.locked;

import rouse.Internal;
import rouse.heart.ArousalResponse;
import rouse.heart.RrSeries;
import rouse.heart.TooFewBeatsException;

/** The moment of an arousal from which its time is counted. */
@Internal
public enum Anchor {
  /** As in the paper. Any stretch of beats has a minimum, so this makes a dip of its own. */
  MINIMUM("the RR minimum", -5),
  /** The paper finds the minimum 7 s after the onset, so the response is measured around then. */
  ONSET("the onset", 2);

  private static final int RESPONSE_SECONDS = 10;

  private final String words;
  private final int responseFromSeconds;

  Anchor(String words, int responseFromSeconds) {
    this.words = words;
    this.responseFromSeconds = responseFromSeconds;
  }

  /** Where the stretch starts over which a response is averaged. */
  public int responseFromSeconds() {
    return responseFromSeconds;
  }

  public int responseToSeconds() {
    return responseFromSeconds + RESPONSE_SECONDS;
  }

  String words() {
    return words;
  }

  double secondsOf(RrSeries series, double onsetSeconds, double endSeconds)
      throws TooFewBeatsException {
    // Sought for either anchor, so that both take the same arousals.
    double minimumSeconds = ArousalResponse.minimumSeconds(series, onsetSeconds, endSeconds);
    return this == MINIMUM ? minimumSeconds : onsetSeconds;
  }
}
