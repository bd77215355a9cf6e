package rouse.heart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import rouse.Internal;
import rouse.study.BeatMark;
import rouse.study.Channel;
import rouse.study.EventType;
import rouse.study.Scoring;

/**
 * The beats of one lead, edited and flagged, and the intervals between them that can be trusted.
 * Beats are counted from 0, and interval {@code i} is the one that ends at beat {@code i}.
 * Immutable.
 */
public final class RrSeries {
  /** Any longer time without a beat is a gap. */
  private static final double LONGEST_INTERVAL_SECONDS = 3;

  /** A spline bridges an ectopic beat or two, but no longer hole. */
  private static final double LONGEST_HOLE_SECONDS = 6;

  /** Where most intervals this near are spoilt or jump, the rest look regular only by chance. */
  private static final int NEIGHBOURS = 10;

  private static final double MOST_SPOILT_SHARE = 0.6;
  private static final double JUMP = Math.log(1.25);

  private final Stretch span;
  private final double rateHz;
  private final MarkedBeats beats;
  private final double[] millis;
  private final BeatFlag[] flags;
  private final BitSet normal = new BitSet();
  private final List<RrRun> runs = new ArrayList<>();

  private RrSeries(FoundBeats found, List<BeatMark> marks, List<Stretch> artifacts) {
    span = found.span;
    rateHz = found.ecg.rateHz();
    beats = new MarkedBeats(found, marks);
    millis = new double[beats()];
    for (int i = 0; i < millis.length; i++) {
      double seconds = i == 0 ? Double.NaN : seconds(i) - seconds(i - 1);
      millis[i] = seconds <= LONGEST_INTERVAL_SECONDS ? 1000 * seconds : Double.NaN;
    }
    found.gaps.forEach(this::blank);
    artifacts.forEach(this::blank);
    flags =
        new BeatTiming(millis)
            .flags(beat -> Arrays.binarySearch(found.oddSeconds, seconds(beat)) >= 0);
    Arrays.setAll(flags, i -> overruled(flags[i], beats.verdicts[i]));
    collectRuns(trusted());
  }

  /** Applies a scoring's beat marks, and leaves out the artefacts that it ties to this lead. */
  public static RrSeries of(FoundBeats found, String leadLabel, Scoring scoring) {
    List<Stretch> artifacts =
        scoring.scored().stream()
            .filter(e -> e.type() == EventType.ARTIFACT && e.channels().contains(leadLabel))
            .map(e -> new Stretch(e.onsetSeconds(), e.endSeconds()))
            .toList();
    return new RrSeries(found, scoring.heart().marks(), artifacts);
  }

  /**
   * The same for as much of a span as a lead has. Beats within 15 of an end are judged on fewer
   * neighbours, so ask for a margin.
   */
  public static RrSeries of(Channel lead, double fromSeconds, double toSeconds, Scoring scoring) {
    return of(FoundBeats.in(lead.signal(), fromSeconds, toSeconds), lead.label(), scoring);
  }

  /** With these marks, by time, and no artefacts. */
  @Internal
  public static RrSeries of(FoundBeats found, List<BeatMark> marks) {
    return new RrSeries(found, marks, List.of());
  }

  /** What was searched for beats. */
  public Stretch span() {
    return span;
  }

  public int beats() {
    return beats.seconds.length;
  }

  public double seconds(int beat) {
    return beats.seconds[beat];
  }

  /** The interval that ends at a beat, trusted or not; NaN for the first and after a gap. */
  public double millis(int beat) {
    return millis[beat];
  }

  public BeatFlag flag(int beat) {
    return flags[beat];
  }

  /** Whether the interval that ends at a beat is normal-to-normal and in no bad stretch. */
  public boolean isNormal(int beat) {
    return normal.get(beat);
  }

  /** Whether a person has placed or labelled the beat. */
  public boolean isEdited(int beat) {
    return beats.byPerson.get(beat);
  }

  /** The first beat at or after a time; {@link #beats} if there is none. */
  public int firstFrom(double seconds) {
    return firstFrom(beats.seconds, seconds);
  }

  /** The beats from one time up to, but not at, another. */
  public IntStream between(double fromSeconds, double toSeconds) {
    return IntStream.range(firstFrom(fromSeconds), firstFrom(toSeconds));
  }

  /** Every normal interval, in runs by time. */
  public List<RrRun> runs() {
    return Collections.unmodifiableList(runs);
  }

  /** The gaps and bad stretches: all between the runs, and any long wait at either end. */
  public List<Stretch> leftOut() {
    List<Stretch> stretches = new ArrayList<>();
    double from = span.fromSeconds();
    for (RrRun run : runs) {
      double start = run.firstSeconds() - run.millis[0] / 1000;
      if (from > span.fromSeconds() || start - from > LONGEST_INTERVAL_SECONDS) {
        stretches.add(new Stretch(from, start));
      }
      from = run.lastSeconds();
    }
    if (runs.isEmpty() || span.toSeconds() - from > LONGEST_INTERVAL_SECONDS) {
      stretches.add(new Stretch(from, span.toSeconds()));
    }
    return stretches;
  }

  /** A sentence for the user if the lead is sampled too coarsely for HRV. */
  public Optional<String> rateWarning() {
    return BeatDetector.rateWarning(rateHz);
  }

  static int firstFrom(double[] ascending, double value) {
    int found = Arrays.binarySearch(ascending, value);
    return found >= 0 ? found : -found - 1;
  }

  private void blank(Stretch gap) {
    int last = Math.min(firstFrom(gap.toSeconds()), millis.length - 1);
    for (int i = firstFrom(Math.nextUp(gap.fromSeconds())); i <= last; i++) {
      millis[i] = Double.NaN;
    }
  }

  private static BeatFlag overruled(BeatFlag byTiming, BeatMark.Verdict verdict) {
    return switch (verdict) {
      case NORMAL -> BeatFlag.NONE;
      case ECTOPIC -> BeatFlag.ECTOPIC;
      case BEAT, NO_BEAT -> byTiming;
    };
  }

  private BitSet trusted() {
    BitSet spoilt = new BitSet();
    for (int i = 0; i < flags.length; i++) {
      if (flags[i] != BeatFlag.NONE) {
        spoilt.set(i, flags[i] == BeatFlag.MISSED_BEFORE ? i + 1 : i + 2);
      }
    }
    BitSet restless = (BitSet) spoilt.clone();
    for (int i = 1; i < flags.length; i++) {
      if (!spoilt.get(i - 1) && Math.abs(Math.log(millis[i] / millis[i - 1])) > JUMP) {
        restless.set(i);
      }
    }
    BitSet trusted = new BitSet();
    for (int i = 0; i < flags.length; i++) {
      int from = Math.max(0, i - NEIGHBOURS);
      int to = Math.min(flags.length, i + NEIGHBOURS + 1);
      boolean amidNoise = restless.get(from, to).cardinality() > MOST_SPOILT_SHARE * (to - from);
      trusted.set(i, !Double.isNaN(millis[i]) && !spoilt.get(i) && !amidNoise);
    }
    return trusted;
  }

  private void collectRuns(BitSet trusted) {
    int first = trusted.nextSetBit(0);
    while (first >= 0) {
      int last = first;
      for (int i = first + 1;
          i < millis.length
              && !Double.isNaN(millis[i])
              && seconds(i) - seconds(last) <= LONGEST_HOLE_SECONDS;
          i++) {
        last = trusted.get(i) ? i : last;
      }
      int[] knots = IntStream.rangeClosed(first, last).filter(trusted::get).toArray();
      if (knots.length >= RrRun.FEWEST_INTERVALS) {
        Arrays.stream(knots).forEach(normal::set);
        runs.add(
            new RrRun(
                Arrays.stream(knots).mapToDouble(this::seconds).toArray(),
                Arrays.stream(knots).mapToDouble(this::millis).toArray()));
      }
      first = trusted.nextSetBit(last + 1);
    }
  }
}
