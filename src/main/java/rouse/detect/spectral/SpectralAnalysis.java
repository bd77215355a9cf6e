package rouse.detect.spectral;

import static rouse.detect.spectral.SpectralFeatures.WINDOW_SECONDS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.detect.HeldBack;
import rouse.study.Hypnogram;
import rouse.study.KnownEvents;
import rouse.study.Suggestion;

/**
 * A spectral detector at work on one recording. Scaling can need every window, so whatever is first
 * asked of it, but for its channels, goes through the whole recording.
 */
final class SpectralAnalysis implements Detector.Analysis {
  private final SpectralDetector detector;
  private final Leads leads;
  private final Hypnogram hypnogram;
  private final WholeNightPass pass;
  private @Nullable Result result;

  private record Result(Probabilities probabilities, List<Suggestion> suggestions) {}

  SpectralAnalysis(
      SpectralDetector detector, Leads leads, double durationSeconds, Hypnogram hypnogram) {
    this(detector, leads, new WholeNightPass(leads, durationSeconds), hypnogram);
  }

  private SpectralAnalysis(
      SpectralDetector detector, Leads leads, WholeNightPass pass, Hypnogram hypnogram) {
    this.detector = detector;
    this.leads = leads;
    this.hypnogram = hypnogram;
    this.pass = pass;
  }

  @Override
  public List<String> channels() {
    return leads.labels();
  }

  @Override
  public Detection detect(int fromSecond, int toSecond) {
    Result whole = resultOf(pass.result());
    float[] probabilities = new float[toSecond - fromSecond];
    for (int i = 0; i < probabilities.length; i++) {
      probabilities[i] = whole.probabilities.at(fromSecond + i);
    }
    return new Detection(
        fromSecond,
        probabilities,
        whole.suggestions.stream()
            .filter(s -> s.onsetSeconds() >= fromSecond && s.onsetSeconds() < toSecond)
            .toList());
  }

  @Override
  public Optional<Detector.Analysis> following(KnownEvents known) {
    return Optional.of(new SpectralAnalysis(detector, leads, pass, known.hypnogramIfAsleep()));
  }

  /** The only rule is that a run must not start in wake. */
  @Override
  public Optional<String> heldBack(int second) {
    return resultOf(pass.result())
        .probabilities
        .suggestions(detector.threshold(), Hypnogram.UNSTAGED)
        .stream()
        .filter(run -> run.onsetSeconds() <= second && second < run.endSeconds())
        .filter(run -> hypnogram.isAwakeBefore(run.onsetSeconds()))
        .findAny()
        .map(run -> HeldBack.AWAKE.words());
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    Windows windows = pass.result();
    for (Sensor sensor : Sensor.values()) {
      if (!windows.tellsAnything(sensor)) {
        notes.add(
            leads.label(sensor)
                + " is flat, too short or unreadable, so "
                + (sensor == Sensor.EEG ? "the results mean nothing." : "it was left out."));
      }
    }
    if (hypnogram.stagedEpochs() == 0) {
      notes.add("Without a hypnogram, wake may yield false suggestions.");
    }
    return notes;
  }

  @Override
  public List<String> reasons(Suggestion suggestion) {
    Windows windows = pass.result();
    int from = (int) Math.max(0, Math.floor(suggestion.onsetSeconds() / WINDOW_SECONDS));
    int to = (int) Math.min(windows.count(), Math.ceil(suggestion.endSeconds() / WINDOW_SECONDS));
    if (from >= to) {
      return List.of();
    }
    int peak = resultOf(windows).probabilities.peak(from, to);
    float[] inputs = detector.inputs(windows, peak);
    int earliest = peak - detector.lags().back();
    return new Reasons(leads, from - earliest, to - earliest)
        .of(inputs, detector.classifier().contributions(inputs));
  }

  private synchronized Result resultOf(Windows windows) {
    if (result == null) {
      Probabilities probabilities = detector.probabilities(windows);
      result =
          new Result(probabilities, probabilities.suggestions(detector.threshold(), hypnogram));
    }
    return result;
  }
}
