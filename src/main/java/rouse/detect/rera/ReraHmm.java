package rouse.detect.rera;

import java.util.List;
import java.util.Set;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.detect.model.Model;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.MissingChannelException;
import rouse.study.Recording;

/**
 * Three random forests whose votes a hidden Markov model joins into RERAs, after an entry to the
 * PhysioNet/CinC Challenge 2018. The departures from its paper are in docs/detectors/rera-hmm.md.
 */
public final class ReraHmm implements Detector {
  public static final String NAME = "rera-hmm";

  private final ReraModel model;
  private final List<Feature> features;

  /** Throws IllegalArgumentException if the model's parameters are damaged. */
  public ReraHmm(Model model) {
    this.model = ReraModel.of(model);
    features = this.model.inputs().stream().map(input -> Feature.named(input.name())).toList();
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Set<EventType> suggests() {
    return Set.of(EventType.RERA);
  }

  @Override
  public Analysis analyse(Recording recording, Hypnogram hypnogram) throws MissingChannelException {
    Hookup hookup = new Hookup(recording);
    if (!model.canJudgeBy(features.stream().filter(hookup::gives).count())) {
      throw new MissingChannelException(
          NAME + " needs channels that are missing: " + Hookup.inWords(hookup.lacking(features)));
    }
    int seconds = Detection.secondsIn(recording.durationSeconds());
    Windows windows = new Windows(features, hookup, recording);
    Emissions emissions = new Emissions(model, windows, seconds);
    return new ReraAnalysis(
        hookup.serving(features).stream().map(hookup::label).toList(),
        stages -> new Decoding(model, emissions::at, seconds, stages),
        new Explanation(model, features, hookup, windows, seconds),
        hypnogram);
  }
}
