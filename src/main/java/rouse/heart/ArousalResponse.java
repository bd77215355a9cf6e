package rouse.heart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import rouse.Internal;
import rouse.signal.CohenDistribution;
import rouse.signal.Piece;
import rouse.signal.PowerMap;
import rouse.signal.Spectrum;
import rouse.study.Channel;
import rouse.study.Scoring;

/**
 * The RR intervals around an arousal, aligned on their minimum and evenly resampled (Mendez et al.
 * 2008, sections 2.4.2 and 2.4.3). The paper discards a portion with an ectopic beat; here its
 * intervals are left out and counted in the notes.
 */
public final class ArousalResponse {
  private static final double RATE_HZ = 2;

  /** The paper finds the minimum 7 s after the onset, which is after a short arousal's end. */
  private static final double SEARCH_PAST_END_SECONDS = 5;

  private static final double SHORTEST_SEARCH_SECONDS = 10;
  private static final double LONGEST_SEARCH_SECONDS = 120;

  /** Beats beyond the window steady the ends of the spline and the judging of intervals. */
  private static final double MARGIN_SECONDS = 20;

  private static final double SHORTEST_SERIES_SECONDS = 15;
  private static final double IRREGULAR_RHYTHM_SHARE = 0.2;

  /** How far to each side of a moment its spectrum looks: half the paper's lag window. */
  private static final int MAP_REACH_SECONDS = 32;

  private static final String TOO_FEW_AROUND =
      "The ECG has too few regular beats around this arousal.";

  private final RrSeries series;
  private final double referenceSeconds;
  private final ResponseWindow window;
  private final double startSeconds;
  private final double[] rrMillis;
  private final int[] beats;
  private final boolean whole;
  private final List<String> notes = new ArrayList<>();

  private ArousalResponse(RrSeries series, double referenceSeconds, ResponseWindow window)
      throws TooFewBeatsException {
    RrRun run =
        series.runs().stream()
            .filter(
                r -> r.firstSeconds() <= referenceSeconds && referenceSeconds <= r.lastSeconds())
            .findFirst()
            .flatMap(
                r ->
                    r.within(
                        referenceSeconds - window.beforeSeconds() - MARGIN_SECONDS,
                        referenceSeconds + window.afterSeconds() + MARGIN_SECONDS))
            .orElseThrow(() -> new TooFewBeatsException(TOO_FEW_AROUND));
    int before = steps(referenceSeconds - run.firstSeconds(), window.beforeSeconds());
    int after = steps(run.lastSeconds() - referenceSeconds, window.afterSeconds());
    if ((before + after) / RATE_HZ < SHORTEST_SERIES_SECONDS) {
      throw new TooFewBeatsException(TOO_FEW_AROUND);
    }
    this.series = series;
    this.window = window;
    this.referenceSeconds = referenceSeconds;
    this.startSeconds = referenceSeconds - before / RATE_HZ;
    this.rrMillis = run.resampled(startSeconds, RATE_HZ, before + after + 1);
    int[] shown =
        series.between(startSeconds, Math.nextUp(referenceSeconds + after / RATE_HZ)).toArray();
    this.beats = Arrays.stream(shown).filter(series::isNormal).toArray();
    this.whole = before + after == (window.beforeSeconds() + window.afterSeconds()) * RATE_HZ;
    if (!whole) {
      notes.add(
          "Window cut short: %s s before and %s s after the RR minimum."
              .formatted((int) (before / RATE_HZ), (int) (after / RATE_HZ)));
    }
    int leftOut = shown.length - beats.length;
    if (leftOut > 0) {
      notes.add(leftOut + " irregular interval" + (leftOut == 1 ? "" : "s") + " left out.");
    }
    if (leftOut > IRREGULAR_RHYTHM_SHARE * shown.length) {
      notes.add("The rhythm is too irregular for the map to be read as HRV.");
    }
    series.rateWarning().ifPresent(notes::add);
  }

  /**
   * Analyses the ECG around one arousal, with a scoring's edits of the beats and in the paper's
   * window.
   *
   * @throws TooFewBeatsException if the ECG is missing, unreadable or too irregular there
   */
  public static ArousalResponse around(
      Channel lead, Scoring scoring, double onsetSeconds, double endSeconds)
      throws TooFewBeatsException {
    Optional<String> rateError = BeatDetector.rateError(lead.signal().rateHz());
    if (rateError.isPresent()) {
      throw new TooFewBeatsException(rateError.get());
    }
    ResponseWindow window = ResponseWindow.PAPER;
    FoundBeats found =
        FoundBeats.in(
            lead.signal(),
            onsetSeconds - window.beforeSeconds() - MAP_REACH_SECONDS - MARGIN_SECONDS,
            searchEnd(onsetSeconds, endSeconds)
                + window.afterSeconds()
                + MAP_REACH_SECONDS
                + MARGIN_SECONDS);
    return around(RrSeries.of(found, lead.label(), scoring), onsetSeconds, endSeconds, window);
  }

  /** The same from beats that have been found already, in any window. */
  public static ArousalResponse around(
      RrSeries series, double onsetSeconds, double endSeconds, ResponseWindow window)
      throws TooFewBeatsException {
    return new ArousalResponse(series, minimumSeconds(series, onsetSeconds, endSeconds), window);
  }

  /** The same, aligned on any time instead of the RR minimum. */
  @Internal
  public static ArousalResponse at(RrSeries series, double referenceSeconds, ResponseWindow window)
      throws TooFewBeatsException {
    return new ArousalResponse(series, referenceSeconds, window);
  }

  /** Whether no gap, bad stretch or end of the recording has cut the window short. */
  public boolean isWhole() {
    return whole;
  }

  /** The time of the beat that ends the shortest interval; it is one of the resampled times. */
  public double referenceSeconds() {
    return referenceSeconds;
  }

  /** The time in the recording of the first resampled value. */
  public double startSeconds() {
    return startSeconds;
  }

  public double rateHz() {
    return RATE_HZ;
  }

  /** The resampled intervals, both ends included: 181 values unless the window is cut short. */
  public double[] rrMillis() {
    return rrMillis.clone();
  }

  /** The times of the window's beats that end a regular interval. */
  public double[] beatSeconds() {
    return Arrays.stream(beats).mapToDouble(series::seconds).toArray();
  }

  /** The interval that each of {@link #beatSeconds} ends. */
  public double[] beatRrMillis() {
    return Arrays.stream(beats).mapToDouble(series::millis).toArray();
  }

  /** What a reader of the plot should know, a sentence each. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The series less its mean, which is what the paper maps. */
  public Piece fluctuation() {
    return new Piece(startSeconds, RATE_HZ, rrMillis).centred();
  }

  /**
   * The same with 32 s more on each side, as far as there are beats. Near an edge a map spreads its
   * power over all bands, so from a baseline there LF would seem to rise and HF to fall anywhere.
   */
  @Internal
  public Piece paddedFluctuation() {
    try {
      return at(
              series,
              referenceSeconds,
              new ResponseWindow(
                  window.beforeSeconds() + MAP_REACH_SECONDS,
                  window.afterSeconds() + MAP_REACH_SECONDS))
          .fluctuation();
    } catch (TooFewBeatsException impossible) {
      throw new IllegalStateException("a wider window has no fewer beats", impossible);
    }
  }

  /** The window's part of the map of that. */
  @Internal
  public Piece.Mapped map(CohenDistribution distribution, boolean analytic) {
    Piece padded = paddedFluctuation();
    int first = (int) Math.round((startSeconds - padded.firstSeconds()) * RATE_HZ);
    List<Spectrum> spectra = padded.map(distribution, analytic).map().spectra();
    return new Piece.Mapped(
        startSeconds, new PowerMap(RATE_HZ, spectra.subList(first, first + rrMillis.length)));
  }

  /** Up to when an arousal's RR minimum is looked for. */
  @Internal
  public static double searchEnd(double onsetSeconds, double endSeconds) {
    double seconds = endSeconds - onsetSeconds + SEARCH_PAST_END_SECONDS;
    return onsetSeconds
        + Math.min(Math.max(seconds, SHORTEST_SEARCH_SECONDS), LONGEST_SEARCH_SECONDS);
  }

  /**
   * The time of an arousal's RR minimum. That means little unless regular intervals fill a good
   * part of the time searched.
   */
  @Internal
  public static double minimumSeconds(RrSeries series, double from, double endSeconds)
      throws TooFewBeatsException {
    double to = Math.min(searchEnd(from, endSeconds), series.span().toSeconds());
    List<Integer> regular = series.between(from, to).filter(series::isNormal).boxed().toList();
    double coveredSeconds = regular.stream().mapToDouble(series::millis).sum() / 1000;
    if (regular.isEmpty() || coveredSeconds < (to - from) / 3) {
      throw new TooFewBeatsException(
          series.between(from, to).findAny().isEmpty()
              ? "No heartbeats were found during this arousal."
              : "The ECG has too few regular beats during this arousal.");
    }
    return series.seconds(Collections.min(regular, Comparator.comparingDouble(series::millis)));
  }

  private static int steps(double availableSeconds, double wantedSeconds) {
    return (int) (Math.min(availableSeconds, wantedSeconds) * RATE_HZ);
  }
}
