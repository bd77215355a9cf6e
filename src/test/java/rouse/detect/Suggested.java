package rouse.detect;

import java.util.List;
import rouse.detect.breathing.BreathingDetector;
import rouse.detect.legs.LegDetector;
import rouse.detect.oximetry.DesaturationDetector;
import rouse.study.Annotation;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Family;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.Signal;
import rouse.study.Suggestion;

/** What the three rule detectors, with their defaults, suggest for a recording. */
public record Suggested(Pipeline.Outcome outcome) {
  public static final List<Detector> DETECTORS =
      List.of(DesaturationDetector.STANDARD, BreathingDetector.STANDARD, LegDetector.STANDARD);

  public static Suggested in(Recording recording, Scoring scoring) {
    return new Suggested(new Pipeline(recording, DETECTORS, scoring).finish());
  }

  public static Suggested in(Channel... channels) {
    return in(List.of(), channels);
  }

  public static Suggested in(List<Annotation> scored, Channel... channels) {
    return in(Recording.of(List.of(channels)), Scoring.of(scored));
  }

  /** A channel of the kind that its label names, in a range that nothing here reaches. */
  public static Channel channel(String label, double rateHz, double[] samples) {
    return new Channel(
        label, ChannelKind.ofLabel(label), "uV", -1e6, 1e6, Signal.of(rateHz, samples));
  }

  public List<Suggestion> all(Family family) {
    return outcome.scoring().suggestions(family);
  }

  public List<Suggestion> likely(Family family) {
    return all(family).stream().filter(s -> s.confidence() >= family.defaultThreshold()).toList();
  }

  public Detector.Analysis analysis(Family family) {
    return outcome.finished().get(family).analysis();
  }

  public List<String> reasons(Suggestion suggestion) {
    return analysis(suggestion.family()).reasons(suggestion);
  }
}
