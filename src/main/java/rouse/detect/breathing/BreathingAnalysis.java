package rouse.detect.breathing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.detect.RuleDetection;
import rouse.study.BreathingLinks;
import rouse.study.KnownEvents;
import rouse.study.Suggestion;

/** The falls of one recording, judged by the stages, arousals and desaturations known so far. */
record BreathingAnalysis(Falls falls, Evidence evidence) implements Detector.Analysis {
  /**
   * Each fall is linked among the events this near its end. That holds its rivals for a
   * desaturation, and lies within what the pipeline does again after an edit.
   */
  private static final double LINKS_SECONDS = 90;

  private static final double LONGEST_SECONDS = Breaths.LONGEST_SECONDS + 5;

  @Override
  public List<String> channels() {
    return falls.hookup().labels();
  }

  @Override
  public Detection detect(int fromSecond, int toSecond) {
    return RuleDetection.of(
        fromSecond,
        toSecond,
        falls.startingIn(fromSecond - LONGEST_SECONDS, toSecond).stream()
            .filter(fall -> fall.endSeconds() > fromSecond)
            .flatMap(fall -> verdict(fall).suggestion().stream())
            .toList());
  }

  @Override
  public Optional<Detector.Analysis> following(KnownEvents known) {
    return Optional.of(new BreathingAnalysis(falls, evidence.following(known)));
  }

  @Override
  public List<String> notes() {
    return Stream.concat(falls.hookup().notes().stream(), evidence.note().stream()).toList();
  }

  @Override
  public List<String> reasons(Suggestion suggestion) {
    double onset = suggestion.onsetSeconds();
    return falls.startingIn(onset - 0.01, onset + 0.01).stream()
        .flatMap(fall -> verdict(fall).reasons().stream())
        .toList();
  }

  private Verdict verdict(Fall fall) {
    double from = Math.min(fall.onsetSeconds(), fall.endSeconds() - LINKS_SECONDS);
    double to = fall.endSeconds() + LINKS_SECONDS;
    // A slight fall is mostly normal breathing, and must not take what belongs to a real event.
    boolean slight = fall.depth() == Fall.Depth.RERA;
    Stream<Fall> rivals =
        falls.startingIn(from - LONGEST_SECONDS, to).stream()
            .filter(other -> slight || other.depth() != Fall.Depth.RERA);
    BreathingLinks links =
        BreathingLinks.of(
            Stream.concat(rivals.map(Fall::asEvent), evidence.eventsIn(from, to)).toList());
    return new Verdict(fall, links, evidence, falls.rules());
  }
}
