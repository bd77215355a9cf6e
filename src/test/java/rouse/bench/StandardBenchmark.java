package rouse.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.detect.catalog.Detectors;
import rouse.detect.standard.Alteration;
import rouse.detect.standard.Sketch;
import rouse.detect.standard.Standard;
import rouse.learn.Cohort;
import rouse.learn.Labels;
import rouse.learn.Progress;
import rouse.learn.standard.StandardTrainer;
import rouse.stats.EventCounts;
import rouse.stats.ScoreCounts;
import rouse.study.Channel;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.MissingChannelException;
import rouse.study.Recording;
import rouse.study.Signal;
import rouse.study.Suggestion;

/**
 * How {@code standard} holds up when the real clips are changed. Each fold is judged, without
 * stages, by a model that was trained on the other three.
 */
final class StandardBenchmark {
  private static final int CLIP_SECONDS = 60;
  private static final double ONSET_SECONDS = 25.3;

  private record Clip(Recording recording, Labels labels, boolean calm) {}

  private static final class Score {
    final ScoreCounts seconds = new ScoreCounts();
    EventCounts events = EventCounts.NONE;
  }

  /** What became of things added to calm clips. */
  private static final class Added {
    int clips;
    int suggested;
    int withinASecond;
  }

  private final Map<String, Score> scores = new LinkedHashMap<>();
  private final Map<String, Added> added = new LinkedHashMap<>();

  static void run() throws IOException {
    String data = Objects.requireNonNull(System.getenv("ROUSE_DATA"), "ROUSE_DATA is not set");
    Cohort cohort = Cohort.read(Path.of(data, "clips", "cohort.csv"), 1);
    StandardBenchmark benchmark = new StandardBenchmark();
    for (int fold : cohort.folds()) {
      Detector detector =
          Detectors.of(new StandardTrainer().train(cohort.without(fold), 1, Progress.NONE));
      benchmark.judge(detector, cohort.only(fold));
    }
    benchmark.print();
  }

  void judge(Detector detector, Cohort fold) throws IOException {
    List<Clip> clips = new ArrayList<>();
    fold.stream(
        EventType.AROUSAL,
        Progress.NONE,
        night ->
            new Clip(
                joined(List.of(night.recording())),
                night.labels(),
                night.events().stream().noneMatch(event -> event.type() == EventType.RERA)),
        clips::add);
    for (Alteration alteration : Alteration.values()) {
      score(alteration.name().toLowerCase(Locale.ROOT), detector, clips, alteration::of);
    }
    List<Clip> calm = clips.stream().filter(Clip::calm).toList();
    for (int i = 0; i < clips.size(); i++) {
      Recording breathing = calm.get(i % calm.size()).recording;
      Detection detection = detect(detector, withBreathingOf(breathing, clips.get(i).recording));
      add("breathing of a calm clip", clips.get(i), detection, 0);
    }
    Detection strung = detect(detector, joined(clips.stream().map(Clip::recording).toList()));
    for (int i = 0; i < clips.size(); i++) {
      add("strung into one file", clips.get(i), strung, i * CLIP_SECONDS);
    }
    insert("nothing", detector, calm, 0, sketch -> sketch);
    insert("spindles", detector, calm, 0, s -> s.spindle(ONSET_SECONDS).spindle(30));
    insert("a K-complex", detector, calm, 0, sketch -> sketch.kComplex(ONSET_SECONDS));
    insert("a pop", detector, calm, 0, sketch -> sketch.pop(ONSET_SECONDS));
    insert("a shift of 1 s", detector, calm, 1, sketch -> sketch.shift(ONSET_SECONDS, 1));
    for (int seconds : List.of(4, 8, 14)) {
      insert(
          "a shift of " + seconds + " s",
          detector,
          calm,
          seconds,
          s -> s.shift(ONSET_SECONDS, seconds));
    }
  }

  private void score(
      String name, Detector detector, List<Clip> clips, UnaryOperator<Recording> change) {
    List<Detection> results =
        clips.parallelStream().map(clip -> detect(detector, change.apply(clip.recording))).toList();
    for (int i = 0; i < clips.size(); i++) {
      add(name, clips.get(i), results.get(i), 0);
    }
  }

  private void add(String name, Clip clip, Detection detection, int first) {
    Score score = scores.computeIfAbsent(name, key -> new Score());
    for (int second = 0; second < CLIP_SECONDS; second++) {
      if (!clip.labels.isIgnored(second)) {
        score.seconds.add(detection.probability(first + second), clip.labels.isTarget(second), 1);
      }
    }
    List<Suggestion> own =
        detection.likely().stream()
            .map(
                s ->
                    new Suggestion(
                        s.onsetSeconds() - first, s.durationSeconds(), s.type(), 1, Standard.NAME))
            .filter(s -> Math.abs(s.onsetSeconds() + s.durationSeconds() / 2 - 30) < 30)
            .toList();
    score.events = score.events.plus(clip.labels.match(own));
  }

  private void insert(
      String name, Detector detector, List<Clip> calm, int seconds, UnaryOperator<Sketch> change) {
    Added counts = added.computeIfAbsent(name, key -> new Added());
    for (int i = 0; i < calm.size(); i += 4) {
      counts.clips++;
      Recording changed = change.apply(Sketch.over(calm.get(i).recording, i)).recording();
      for (Suggestion s : detect(detector, changed).likely()) {
        if (s.onsetSeconds() < ONSET_SECONDS + 6 && s.endSeconds() > ONSET_SECONDS) {
          counts.suggested++;
          double off = Math.abs(s.endSeconds() - ONSET_SECONDS - seconds);
          counts.withinASecond +=
              Math.max(off, Math.abs(s.onsetSeconds() - ONSET_SECONDS)) <= 1 ? 1 : 0;
        }
      }
    }
  }

  void print() {
    scores.forEach(
        (name, score) ->
            System.out.printf(
                Locale.ROOT,
                "%-26s AUPRC %.3f, event F1 %.3f, recall %.3f%n",
                name,
                score.seconds.auprc(),
                score.events.f1(),
                score.events.recall()));
    added.forEach(
        (name, counts) ->
            System.out.printf(
                Locale.ROOT,
                "%-16s added to %d calm clips: suggested in %d, both edges within 1 s in %d%n",
                name,
                counts.clips,
                counts.suggested,
                counts.withinASecond));
  }

  private static Detection detect(Detector detector, Recording recording) {
    try {
      return Detection.ofWhole(
          detector.analyse(recording, Hypnogram.UNSTAGED), recording.durationSeconds());
    } catch (MissingChannelException missing) {
      throw new IllegalStateException(missing);
    }
  }

  private static Recording withBreathingOf(Recording donor, Recording own) {
    List<Channel> channels = new ArrayList<>(own.channels());
    channels.replaceAll(
        c -> c.kind().isBreathing() ? donor.channels().get(own.channels().indexOf(c)) : c);
    return Recording.of(channels);
  }

  /** The clips end to end, in memory. */
  private static Recording joined(List<Recording> clips) {
    List<Channel> channels = new ArrayList<>();
    for (Channel first : clips.get(0).channels()) {
      int length = (int) first.signal().length();
      double[] samples = new double[length * clips.size()];
      for (int i = 0; i < clips.size(); i++) {
        double[] own = clips.get(i).channels().get(channels.size()).signal().read(0, length);
        System.arraycopy(own, 0, samples, i * length, length);
      }
      channels.add(Sketch.channel(first.label(), Signal.of(first.signal().rateHz(), samples)));
    }
    return Recording.of(channels);
  }
}
