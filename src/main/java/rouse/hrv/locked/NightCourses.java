package rouse.hrv.locked;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import rouse.heart.BandPowers;
import rouse.heart.RrFluctuation;
import rouse.heart.RrRun;
import rouse.heart.RrSeries;
import rouse.heart.TooFewBeatsException;
import rouse.signal.CohenDistribution;
import rouse.signal.Kernel;
import rouse.signal.Piece;

/**
 * The logarithm of each resolved quantity through a night, on one grid. Arousals and control times
 * are all cut from these, so neither can be measured otherwise than the other. A block is computed
 * when it is first needed. For one thread.
 */
final class NightCourses {
  private static final int BLOCK_VALUES = 600 * Alignment.RATE_HZ;

  private final RrSeries series;
  private final EegChinFindings signs;
  private final Alignment alignment;
  private final int length;
  private final Map<Quantity, float[]> logs = new EnumMap<>(Quantity.class);
  private final BitSet computed = new BitSet();

  NightCourses(RrSeries series, EegChinFindings signs, Alignment alignment) {
    this.series = series;
    this.signs = signs;
    this.alignment = alignment;
    length = (int) (series.span().toSeconds() * Alignment.RATE_HZ) + 1;
    for (Quantity quantity : Quantity.values()) {
      if (quantity.isResolved()) {
        float[] values = new float[length];
        Arrays.fill(values, Float.NaN);
        logs.put(quantity, values);
      }
    }
  }

  /** The window of an arousal or a control time; empty unless normal beats fill it. */
  Optional<Moment> around(double onsetSeconds, double endSeconds) {
    double reference;
    try {
      reference = alignment.anchor().secondsOf(series, onsetSeconds, endSeconds);
    } catch (TooFewBeatsException none) {
      return Optional.empty();
    }
    // The nearest place on the grid may push the window just off the end of a run, and the next
    // not.
    double place = reference * Alignment.RATE_HZ;
    int nearest = (int) Math.round(place);
    return at(reference, nearest).or(() -> at(reference, nearest + (place > nearest ? 1 : -1)));
  }

  private Optional<Moment> at(double reference, int place) {
    int first = place - alignment.indexOf(0);
    int last = first + alignment.curveValues() - 1;
    if (first < 0 || last >= length) {
      return Optional.empty();
    }
    IntStream.rangeClosed(first / BLOCK_VALUES, last / BLOCK_VALUES)
        .filter(block -> !computed.get(block))
        .forEach(this::compute);
    return Optional.of(new Moment(reference, logs, first, alignment))
        .filter(moment -> moment.has(Quantity.RR));
  }

  private void compute(int block) {
    computed.set(block);
    int first = block * BLOCK_VALUES;
    int count = Math.min(BLOCK_VALUES, length - first);
    double from = first / (double) Alignment.RATE_HZ;
    double to = (first + count - 1.0) / Alignment.RATE_HZ;
    put(Quantity.BETA, from, signs.beta(from, count));
    for (RrRun run : series.runs()) {
      double start =
          Math.max(from, Math.ceil(run.firstSeconds() * Alignment.RATE_HZ) / Alignment.RATE_HZ);
      int values =
          (int) Math.floor((Math.min(to, run.lastSeconds()) - start) * Alignment.RATE_HZ) + 1;
      if (values > 0) {
        // A spline forgets what lies a minute away, and that of a whole night would be slow.
        put(
            Quantity.RR,
            start,
            run.within(from - 60, to + 60).orElse(run).resampled(start, Alignment.RATE_HZ, values));
      }
    }
    for (Piece piece : RrFluctuation.of(series, from, to)) {
      piece
          .map(CohenDistribution.standard(Kernel.SPWVD), true, from, to, 1)
          .ifPresent(this::putPowers);
    }
  }

  private void putPowers(Piece.Mapped mapped) {
    List<BandPowers> powers = BandPowers.of(mapped.map(), alignment.bands());
    double from = mapped.firstSeconds();
    put(Quantity.LF, from, powers.stream().mapToDouble(BandPowers::lfMs2).toArray());
    put(Quantity.HF, from, powers.stream().mapToDouble(BandPowers::hfMs2).toArray());
    put(Quantity.LF_HF, from, powers.stream().mapToDouble(BandPowers::lfOverHf).toArray());
  }

  private void put(Quantity quantity, double fromSeconds, double[] values) {
    float[] course = Objects.requireNonNull(logs.get(quantity));
    int first = (int) Math.round(fromSeconds * Alignment.RATE_HZ);
    for (int i = 0; i < values.length; i++) {
      course[first + i] = values[i] > 0 ? (float) Math.log(values[i]) : Float.NaN;
    }
  }
}
