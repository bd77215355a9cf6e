package rouse.heart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import rouse.Internal;
import rouse.signal.Spectrum;
import rouse.study.EventType;
import rouse.study.Hypnogram;

/** The standard heart rate variability of a night, a stage or a selection. Immutable. */
public final class Hrv {
  /** The Task Force asks for two minutes to assess LF. */
  private static final double LF_SECONDS = 120;

  /** Two cycles at the lower border of LF; used only when there is nothing longer. */
  private static final double SHORTEST_SPECTRUM_SECONDS = 50;

  private static final double VLF_SECONDS = 270;

  /** The Task Force asks for twenty minutes to fill the histogram. */
  private static final double TRIANGLE_SECONDS = 1200;

  /** A peak stands at least so many times above the lowest density on each side of it. */
  private static final double PEAK_FACTOR = 1.25;

  private static final double IRREGULAR_SHARE = 0.2;

  /** A power below this, a microsecond squared, is the rounding of the beats' times. */
  private static final double NO_POWER = 1e-6;

  private final RrSeries series;
  private final int[] paired;
  private final Map<HrvMeasure, Double> values = new EnumMap<>(HrvMeasure.class);
  private final List<String> notes = new ArrayList<>();
  private final Optional<Spectrum> spectrum;

  private Hrv(RrSeries series, List<Stretch> parts, HrvBands bands) {
    this.series = series;
    int[] beats =
        parts.stream().flatMapToInt(p -> series.between(p.fromSeconds(), p.toSeconds())).toArray();
    int[] normal = Arrays.stream(beats).filter(series::isNormal).toArray();
    paired =
        IntStream.range(1, normal.length)
            .filter(i -> normal[i - 1] == normal[i] - 1)
            .map(i -> normal[i])
            .toArray();
    values.put(HrvMeasure.VLF_LOW_HZ, bands.vlfLowHz());
    values.put(HrvMeasure.LF_LOW_HZ, bands.lfLowHz());
    values.put(HrvMeasure.HF_LOW_HZ, bands.hfLowHz());
    values.put(HrvMeasure.HF_TOP_HZ, bands.hfTopHz());
    values.putAll(TimeMeasures.of(series, normal, paired));
    count(parts, beats, normal.length);
    if (normal.length * value(HrvMeasure.MEAN_RR_MS) / 1000 < TRIANGLE_SECONDS) {
      notes.add("The triangular index rests on under 20 min of intervals, and is too low.");
    }
    List<RrRun> runs = longRuns(parts);
    values.put(HrvMeasure.SPECTRUM_S, runs.stream().mapToDouble(RrRun::lengthSeconds).sum());
    spectrum = runs.isEmpty() ? Optional.empty() : Optional.of(RrSpectrum.of(runs));
    boolean slowEnough = runs.stream().anyMatch(run -> run.lengthSeconds() >= VLF_SECONDS);
    spectrum.ifPresent(density -> measureBands(density, bands, slowEnough));
  }

  /** Of the intervals that end in a stretch. */
  public static Hrv of(RrSeries series, Stretch stretch, HrvBands bands) {
    return new Hrv(series, List.of(stretch), bands);
  }

  /**
   * Of several stretches together, in order of time. Nothing is compared or interpolated between
   * them.
   */
  @Internal
  public static Hrv of(RrSeries series, List<Stretch> stretches, HrvBands bands) {
    return new Hrv(series, stretches, bands);
  }

  /** Of each stage that a span has. Nothing is compared or interpolated across another stage. */
  public static Map<EventType, Hrv> byStage(
      RrSeries series, Stretch span, Hypnogram hypnogram, HrvBands bands) {
    return byStage(series, List.of(span), hypnogram, bands);
  }

  /** The same within several spans, in order of time. */
  @Internal
  public static Map<EventType, Hrv> byStage(
      RrSeries series, List<Stretch> spans, Hypnogram hypnogram, HrvBands bands) {
    Map<EventType, List<Stretch>> parts = new EnumMap<>(EventType.class);
    for (Stretch span : spans) {
      double from = span.fromSeconds();
      while (from < span.toSeconds()) {
        EventType stage = hypnogram.stageAt(from);
        int next = Hypnogram.epochAt(from) + 1;
        while (hypnogram.stage(next) == stage && Hypnogram.startSeconds(next) < span.toSeconds()) {
          next++;
        }
        double to = Math.min(span.toSeconds(), Hypnogram.startSeconds(next));
        parts.computeIfAbsent(stage, s -> new ArrayList<>()).add(new Stretch(from, to));
        from = to;
      }
    }
    parts.remove(EventType.UNSCORED);
    Map<EventType, Hrv> stages = new EnumMap<>(EventType.class);
    parts.forEach((stage, stretches) -> stages.put(stage, new Hrv(series, stretches, bands)));
    return stages;
  }

  /** NaN if there is too little to take it from. */
  public double value(HrvMeasure measure) {
    return values.getOrDefault(measure, Double.NaN);
  }

  /** In ms²/Hz; empty if no run is long enough. */
  public Optional<Spectrum> spectrum() {
    return spectrum;
  }

  /** The earlier interval of each point of the Poincaré plot. */
  public double[] earlierMillis() {
    return Arrays.stream(paired).mapToDouble(beat -> series.millis(beat - 1)).toArray();
  }

  /** The interval that follows each of {@link #earlierMillis}. */
  public double[] laterMillis() {
    return Arrays.stream(paired).mapToDouble(series::millis).toArray();
  }

  /** What a reader of the figures should know, a sentence each. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  private void count(List<Stretch> parts, int[] beats, int normal) {
    List<Stretch> bad = series.leftOut();
    double seconds = parts.stream().mapToDouble(Stretch::seconds).sum();
    double leftOut =
        parts.stream()
            .mapToDouble(part -> bad.stream().mapToDouble(part::sharedSeconds).sum())
            .sum();
    values.put(HrvMeasure.DURATION_S, seconds);
    values.put(HrvMeasure.LEFT_OUT_S, leftOut);
    values.put(HrvMeasure.BEATS, (double) beats.length);
    values.put(HrvMeasure.ECTOPIC_BEATS, flagged(beats, BeatFlag.ECTOPIC));
    values.put(HrvMeasure.MISSED_BEATS, flagged(beats, BeatFlag.MISSED_BEFORE));
    values.put(HrvMeasure.EXTRA_BEATS, flagged(beats, BeatFlag.EXTRA));
    values.put(HrvMeasure.NN_INTERVALS, (double) normal);
    if (leftOut > 0) {
      notes.add(
          String.format(
              Locale.ROOT,
              "Left out as gaps or bad stretches: %.0f s of %.0f s (%.1f %%).",
              leftOut,
              seconds,
              100 * leftOut / seconds));
    }
    if (beats.length - 1 - normal > IRREGULAR_SHARE * beats.length) {
      notes.add(
          "Over a fifth of the intervals are not normal; the rest may not represent the heart's variability.");
    }
  }

  private double flagged(int[] beats, BeatFlag flag) {
    return (double) Arrays.stream(beats).filter(beat -> series.flag(beat) == flag).count();
  }

  private List<RrRun> longRuns(List<Stretch> parts) {
    List<RrRun> runs =
        parts.stream()
            .flatMap(
                part ->
                    series.runs().stream()
                        .flatMap(run -> run.within(part.fromSeconds(), part.toSeconds()).stream()))
            .filter(run -> run.lengthSeconds() >= SHORTEST_SPECTRUM_SECONDS)
            .toList();
    List<RrRun> enough = runs.stream().filter(run -> run.lengthSeconds() >= LF_SECONDS).toList();
    if (!enough.isEmpty()) {
      return enough;
    }
    notes.add(
        runs.isEmpty()
            ? "No run of normal beats lasts 50 s, so there is no spectrum."
            : "No run of normal beats lasts 2 min, so LF is only a rough estimate.");
    return runs;
  }

  private void measureBands(Spectrum density, HrvBands bands, boolean withVlf) {
    double lf = bands.power(density, HrvBand.LF);
    double hf = bands.power(density, HrvBand.HF);
    values.put(HrvMeasure.LF_MS2, lf);
    values.put(HrvMeasure.HF_MS2, hf);
    if (withVlf) {
      double vlf = bands.power(density, HrvBand.VLF);
      values.put(HrvMeasure.VLF_MS2, vlf);
      values.put(HrvMeasure.TOTAL_MS2, vlf + lf + hf);
    }
    if (lf + hf > NO_POWER) {
      values.put(HrvMeasure.LF_NU, 100 * lf / (lf + hf));
      values.put(HrvMeasure.HF_NU, 100 * hf / (lf + hf));
      values.put(HrvMeasure.LF_HF, hf > 0 ? lf / hf : Double.NaN);
      values.put(HrvMeasure.LF_PEAK_HZ, peakHz(density, bands.lfLowHz(), bands.hfLowHz()));
      values.put(HrvMeasure.HF_PEAK_HZ, peakHz(density, bands.hfLowHz(), bands.hfTopHz()));
    }
  }

  /** NaN if the band only slopes, as LF often does from the VLF beside it. */
  private static double peakHz(Spectrum density, double fromHz, double toHz) {
    int first = (int) Math.ceil(fromHz / density.binHz());
    double[] band =
        IntStream.rangeClosed(first, (int) (toHz / density.binHz()))
            .mapToDouble(density::density)
            .toArray();
    return IntStream.range(0, band.length)
        .filter(bin -> fallsAway(band, bin, -1) && fallsAway(band, bin, 1))
        .boxed()
        .max(Comparator.comparingDouble(bin -> band[bin]))
        .map(bin -> (first + bin) * density.binHz())
        .orElse(Double.NaN);
  }

  /** Whether the values to one side fall well below a bin's before any rises above it. */
  private static boolean fallsAway(double[] band, int bin, int side) {
    for (int i = bin + side; i >= 0 && i < band.length && band[i] <= band[bin]; i += side) {
      if (PEAK_FACTOR * band[i] < band[bin]) {
        return true;
      }
    }
    return false;
  }
}
