package rouse.heart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import rouse.study.BeatMark;
import rouse.study.BeatTrain;
import rouse.study.Signal;

/**
 * Finds the R peaks of one ECG lead. As in Pan and Tompkins (IEEE Trans Biomed Eng 32:230, 1985),
 * candidates are the peaks of the band-passed, squared and averaged signal. It departs from them:
 *
 * <ul>
 *   <li>Filters are zero-phase and specified in hertz, so any rate works and nothing is delayed.
 *   <li>Levels are quantiles of the peaks on both sides, not running means of the past, so there is
 *       no learning phase and an artefact leaves no trace.
 *   <li>Search-back is replaced by choosing the best sequence of candidates as a whole.
 *   <li>Where no peaks stand out from the background, there are no beats.
 *   <li>The time is the vertex of a parabola through the top of the R wave.
 * </ul>
 */
public final class BeatDetector {
  static final double BLOCK_SECONDS = 240;

  /** Covers the filters and the neighbours that have a say in a beat. */
  private static final double MARGIN_SECONDS = 30;

  /** A caller that asks for shorter spans shares out the work itself, or keeps a core free. */
  private static final double ONE_CORE_SECONDS = 3600;

  private static final double SETTLING_SECONDS = 4;

  private static final double LOWEST_RATE_HZ = 40;
  private static final double HIGHEST_RATE_HZ = 20_000;

  /**
   * Mendez et al. 2008 worked at 100 Hz with parabolic interpolation; Kwon et al. (Healthc Inform
   * Res 24:198, 2018) found 50 Hz unacceptable for every kind of measure.
   */
  private static final double LOWEST_HRV_RATE_HZ = 100;

  private BeatDetector() {}

  /**
   * The times of the R peaks from {@code fromSeconds} up to {@code toSeconds}, ascending. A beat's
   * time does not depend on the span asked for, so adjoining spans join exactly. A {@link
   * BeatTrain} gives its own times, and a {@link CorrectedEcg} the corrected ones.
   *
   * @throws IllegalArgumentException if {@link #rateError} objects to the signal's rate
   */
  public static double[] detect(Signal ecg, double fromSeconds, double toSeconds) {
    FoundBeats found = search(ecg, fromSeconds, toSeconds, false);
    List<BeatMark> marks = CorrectedEcg.marksOf(ecg);
    return marks.isEmpty() ? found.seconds : new MarkedBeats(found, marks).seconds;
  }

  static FoundBeats search(Signal ecg, double fromSeconds, double toSeconds, boolean withShapes) {
    if (ecg instanceof CorrectedEcg corrected) {
      return search(corrected.recorded(), fromSeconds, toSeconds, withShapes);
    }
    Optional<String> error = rateError(ecg.rateHz());
    if (error.isPresent()) {
      throw new IllegalArgumentException(error.get());
    }
    double from = Math.max(fromSeconds, 0);
    double to = Math.min(toSeconds, ecg.durationSeconds());
    if (!(from < to)) {
      return new FoundBeats(ecg, new Stretch(from, from), new double[0], new double[0], List.of());
    }
    Stretch span = new Stretch(from, to);
    if (ecg instanceof BeatTrain listed) {
      return new FoundBeats(ecg, span, listed.beats(from, to), new double[0], List.of());
    }
    LongStream blocks =
        LongStream.range((long) (from / BLOCK_SECONDS), (long) Math.ceil(to / BLOCK_SECONDS));
    return FoundBeats.joining(
        (span.seconds() > ONE_CORE_SECONDS ? blocks.parallel() : blocks)
            .mapToObj(block -> inBlock(ecg, block * BLOCK_SECONDS, span, withShapes))
            .toList());
  }

  /**
   * The time of the largest deflection within reach of a time; that time itself if there is none.
   */
  public static double peakNear(Signal ecg, double seconds, double reachSeconds) {
    if (ecg instanceof BeatTrain) {
      return seconds;
    }
    EcgExcerpt excerpt =
        EcgExcerpt.read(ecg, seconds - SETTLING_SECONDS, seconds + SETTLING_SECONDS);
    double[] wave = excerpt.withoutWanderAndHum();
    return IntStream.rangeClosed(
            Math.max(1, excerpt.indexAt(seconds - reachSeconds)),
            Math.min(wave.length - 2, excerpt.indexAt(seconds + reachSeconds)))
        .filter(
            i ->
                Math.abs(wave[i]) > Math.abs(wave[i - 1])
                    && Math.abs(wave[i]) >= Math.abs(wave[i + 1]))
        .boxed()
        .max(Comparator.comparingDouble(i -> Math.abs(wave[i])))
        .map(
            i ->
                excerpt.secondsAt(
                    i
                        + (wave[i - 1] - wave[i + 1])
                            / (2 * (wave[i - 1] - 2 * wave[i] + wave[i + 1]))))
        .orElse(seconds);
  }

  /** Why no beats can be found at this rate, if so. */
  public static Optional<String> rateError(double rateHz) {
    if (rateHz >= LOWEST_RATE_HZ && rateHz <= HIGHEST_RATE_HZ) {
      return Optional.empty();
    }
    boolean low = rateHz < LOWEST_RATE_HZ;
    return Optional.of(
        rateTooFar(
            rateHz,
            low ? "low to find beats (at least" : "high to find beats (at most",
            low ? LOWEST_RATE_HZ : HIGHEST_RATE_HZ));
  }

  /** A sentence for the user if beats at this rate are timed too coarsely for HRV. */
  public static Optional<String> rateWarning(double rateHz) {
    // A rate is often a quotient of two numbers in a header, and can fall just short.
    return rateHz > LOWEST_HRV_RATE_HZ - 0.05
        ? Optional.empty()
        : Optional.of(rateTooFar(rateHz, "low for reliable HRV (at least", LOWEST_HRV_RATE_HZ));
  }

  private static String rateTooFar(double rateHz, String problem, double limitHz) {
    String rate = String.format(Locale.ROOT, "%.2f", rateHz).replaceFirst("\\.?0+$", "");
    return "The ECG's sampling rate of "
        + rate
        + " Hz is too "
        + problem
        + " "
        + (int) limitHz
        + " Hz).";
  }

  private static FoundBeats inBlock(
      Signal ecg, double startSeconds, Stretch wanted, boolean withShapes) {
    double endSeconds = startSeconds + BLOCK_SECONDS;
    Stretch part =
        new Stretch(
            Math.max(startSeconds, wanted.fromSeconds()), Math.min(endSeconds, wanted.toSeconds()));
    if (!ecg.mayHaveSamples(startSeconds - MARGIN_SECONDS, endSeconds + MARGIN_SECONDS)) {
      return new FoundBeats(ecg, part, new double[0], new double[0], List.of(part));
    }
    EcgExcerpt excerpt =
        EcgExcerpt.read(ecg, startSeconds - MARGIN_SECONDS, endSeconds + MARGIN_SECONDS);
    double[] wave = excerpt.withoutWanderAndHum();
    double[] complexes = BeatChoice.among(BeatEvidence.weigh(QrsBand.candidates(excerpt, wave)));
    double[] beats =
        Arrays.stream(new RPeaks(excerpt, wave).secondsOf(complexes))
            .filter(excerpt::isClearAround)
            .toArray();
    double[] odd = withShapes ? BeatShapes.odd(excerpt, wave, beats) : new double[0];
    return new FoundBeats(ecg, part, within(part, beats), within(part, odd), excerpt.gapsIn(part));
  }

  private static double[] within(Stretch part, double[] times) {
    return Arrays.stream(times)
        .filter(seconds -> seconds >= part.fromSeconds() && seconds < part.toSeconds())
        .toArray();
  }
}
