package rouse.detect.stages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.study.KnownEvents;
import rouse.study.Suggestion;

/** The stager at work on one recording, with one set of given stages. */
final class StagerAnalysis implements Detector.Analysis {
  private final NightReader reader;
  private final Lazy<Staging> staging;
  private final double durationSeconds;
  private final Lazy<double[][]> probabilities;
  private final Lazy<List<Suggestion>> lights;

  StagerAnalysis(
      NightReader reader, Lazy<Staging> staging, Hypnogram given, double durationSeconds) {
    this.reader = reader;
    this.staging = staging;
    this.durationSeconds = durationSeconds;
    int epochs = Hypnogram.epochsIn(durationSeconds);
    probabilities = new Lazy<>(() -> staging.get().probabilities(Stages.of(given, epochs)));
    lights = new Lazy<>(this::proposeLights);
  }

  @Override
  public List<String> channels() {
    return reader.leads().stream().map(LeadReader::label).toList();
  }

  @Override
  public boolean surveys() {
    return true;
  }

  @Override
  public void survey(int fromSecond, int toSecond) {
    reader.readAhead(fromSecond, toSecond);
  }

  @Override
  public Optional<Detector.Analysis> following(KnownEvents known) {
    return Optional.of(new StagerAnalysis(reader, staging, known.staged(), durationSeconds));
  }

  @Override
  public Detection detect(int fromSecond, int toSecond) {
    double[][] all = probabilities.get();
    float[] confidences = new float[toSecond - fromSecond];
    List<Suggestion> suggestions = new ArrayList<>();
    int end = Math.min(toSecond, Detection.secondsIn(durationSeconds));
    for (int second = Math.max(0, fromSecond); second < end; second++) {
      int epoch = Hypnogram.epochAt(second);
      int stage = Stages.likeliest(all[epoch]);
      if (stage != Stages.NONE) {
        confidences[second - fromSecond] = (float) rounded(all[epoch][stage]);
        if (second == Hypnogram.startSeconds(epoch)) {
          suggestions.add(suggestion(second, stage, all[epoch]));
        }
      }
    }
    for (Suggestion mark : lights.get()) {
      if (mark.onsetSeconds() >= fromSecond && mark.onsetSeconds() < toSecond) {
        suggestions.add(mark.in(Family.STAGES));
      }
    }
    return new Detection(fromSecond, confidences, suggestions);
  }

  /** Empty until the night has been staged, so that asking never reads it. */
  @Override
  public List<String> notes() {
    return staging.ifDone().map(done -> Notes.of(reader.leads(), done.used())).orElse(List.of());
  }

  private List<Suggestion> proposeLights() {
    int[] stages = Arrays.stream(probabilities.get()).mapToInt(Stages::likeliest).toArray();
    return Lights.of(stages, durationSeconds);
  }

  private Suggestion suggestion(int onsetSeconds, int stage, double[] epoch) {
    Map<String, Double> measures = new HashMap<>();
    for (int other = 0; other < Stages.COUNT; other++) {
      measures.put(Stages.ALL.get(other).id(), rounded(epoch[other]));
    }
    double seconds = Math.min(Hypnogram.EPOCH_SECONDS, durationSeconds - onsetSeconds);
    return new Suggestion(
            onsetSeconds, seconds, Stages.ALL.get(stage), rounded(epoch[stage]), Stager.NAME)
        .withMeasures(measures)
        .in(Family.STAGES);
  }

  private static double rounded(double probability) {
    return Math.round(1000 * probability) / 1000.0;
  }
}
