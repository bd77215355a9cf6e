package rouse.detect.rera;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.detect.HeldBack;
import rouse.study.Hypnogram;
import rouse.study.KnownEvents;
import rouse.study.Suggestion;

/**
 * The {@code rera-hmm} detector at work on one recording.
 *
 * @param decoding for any hypnogram, from the same votes of the forests
 */
record ReraAnalysis(
    List<String> channels,
    Function<Hypnogram, Decoding> decoding,
    Explanation explanation,
    Hypnogram hypnogram)
    implements Detector.Analysis {

  @Override
  public Detection detect(int fromSecond, int toSecond) {
    return decoding.apply(hypnogram).detect(fromSecond, toSecond);
  }

  @Override
  public Optional<Detector.Analysis> following(KnownEvents known) {
    return Optional.of(
        new ReraAnalysis(channels, decoding, explanation, known.hypnogramIfAsleep()));
  }

  @Override
  public Optional<String> heldBack(int second) {
    return decoding.apply(hypnogram).heldBack(second).map(HeldBack::words);
  }

  @Override
  public List<String> notes() {
    return explanation.notes(hypnogram);
  }

  @Override
  public List<String> reasons(Suggestion suggestion) {
    return explanation.reasons(suggestion);
  }
}
