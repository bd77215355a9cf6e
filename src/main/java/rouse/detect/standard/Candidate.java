package rouse.detect.standard;

import rouse.stats.Interval;

/**
 * A peak of the probability that may be an arousal.
 *
 * @param peak in the judged seconds, like the edges
 * @param span the edges in seconds of the recording, kept within it
 * @param confidence by the model alone
 * @param lightens whether sleep is lighter after it, by the stages or by the EEG
 */
record Candidate(
    Peak peak, int hookup, Interval edges, Interval span, double confidence, boolean lightens) {
  /** Of two with too little sleep between them the surer stays, or else the earlier. */
  boolean yieldsTo(Candidate rival, double sleepBetweenSeconds) {
    boolean close =
        span.start() < rival.span.end() + sleepBetweenSeconds
            && rival.span.start() < span.end() + sleepBetweenSeconds;
    return close
        && (rival.confidence > confidence
            || (rival.confidence == confidence && rival.span.start() < span.start()));
  }
}
