package rouse.detect.hrv;

import static rouse.detect.hrv.Intervals.BLOCK_SECONDS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.detect.HeldBack;
import rouse.heart.BeatDetector;
import rouse.study.Hypnogram;
import rouse.study.KnownEvents;
import rouse.study.Suggestion;

/** The {@code hrv} detector at work on one recording. It keeps the log odds of each block. */
final class HrvAnalysis implements Detector.Analysis {
  /** Shorter holes are at the ends of any recording, or an ectopic beat or two. */
  private static final int NOTED_SECONDS = 30;

  private final HrvDetector detector;
  private final Heartbeats beats;
  private final Hypnogram hypnogram;
  private final Map<Integer, double[]> blocks;
  private final Peaks peaks = new Peaks(this::margin);

  HrvAnalysis(HrvDetector detector, Heartbeats beats, Hypnogram hypnogram) {
    this(detector, beats, hypnogram, new ConcurrentHashMap<>());
  }

  private HrvAnalysis(
      HrvDetector detector, Heartbeats beats, Hypnogram hypnogram, Map<Integer, double[]> blocks) {
    this.blocks = blocks;
    this.detector = detector;
    this.beats = beats;
    this.hypnogram = hypnogram;
  }

  @Override
  public List<String> channels() {
    return List.of(beats.lead.label());
  }

  @Override
  public Detection detect(int fromSecond, int toSecond) {
    float[] probabilities = new float[toSecond - fromSecond];
    for (int second = fromSecond; second < toSecond; second++) {
      probabilities[second - fromSecond] = peaks.probability(second);
    }
    return new Detection(
        fromSecond,
        probabilities,
        peaks.suggestions(fromSecond, toSecond, detector.threshold(), hypnogram));
  }

  @Override
  public Optional<Detector.Analysis> following(KnownEvents known) {
    return Optional.of(new HrvAnalysis(detector, beats, known.hypnogramIfAsleep(), blocks));
  }

  @Override
  public Optional<String> heldBack(int second) {
    return peaks.heldBack(second, detector.threshold(), hypnogram).map(HeldBack::words);
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add("These are autonomic arousals, seen in the heartbeat. They need not be cortical.");
    BeatDetector.rateWarning(beats.lead.signal().rateHz()).ifPresent(notes::add);
    long blind = blindSeconds();
    if (blind >= Math.min(NOTED_SECONDS, beats.seconds)) {
      notes.add(
          beats.lead.label()
              + " has too few normal beats for "
              + blind
              + " s; nothing is found there.");
    }
    return notes;
  }

  @Override
  public List<String> reasons(Suggestion suggestion) {
    int peak = peaks.highest((int) suggestion.onsetSeconds(), (int) suggestion.endSeconds());
    if (Double.isNaN(margin(peak))) {
      return List.of();
    }
    int offset = peak % BLOCK_SECONDS;
    float[][] rows = detector.rowsAround(beats.block(peak - offset));
    return Reasons.of(
        detector.inputs(),
        detector.trees().contributions(Input.read(detector.inputs(), rows, offset)));
  }

  /** From the beats alone, so that it holds for the night however little of it has been judged. */
  private long blindSeconds() {
    long blind = 0;
    for (int from = 0; from < beats.seconds; from += BLOCK_SECONDS) {
      Intervals block = beats.block(from);
      blind +=
          IntStream.range(from, block.toSecond())
              .filter(
                  second ->
                      block.around(second, TimeDomain.WINDOW_SECONDS).size() < TimeDomain.FEWEST)
              .count();
    }
    return blind;
  }

  private double margin(int second) {
    if (second < 0 || second >= beats.seconds) {
      return Double.NaN;
    }
    int offset = second % BLOCK_SECONDS;
    return blocks
        .computeIfAbsent(
            second - offset, start -> detector.margins(detector.rowsAround(beats.block(start))))[
        offset];
  }
}
