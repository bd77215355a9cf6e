package rouse.batch;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rouse.Internal;
import rouse.io.Limits;
import rouse.io.store.Prescoring;
import rouse.io.store.StoredScoring;
import rouse.study.Bedtime;
import rouse.study.ChannelKind;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.study.LogEntry;
import rouse.study.Recording;
import rouse.study.Scoring;

/**
 * How far the work on a night has got. It follows from the scoring, so it cannot go stale.
 *
 * @param reviewed the suggestions that have been decided on
 * @param partial whether the detectors may have more to suggest
 * @param stagedShare of the epochs from lights off to lights on, from 0 to 1
 * @param scorer who edited it last; empty if nobody has
 */
public record Standing(
    State state,
    int reviewed,
    int pending,
    @Internal boolean partial,
    @Internal double stagedShare,
    @Internal String scorer,
    @Internal Optional<LogEntry> signature) {
  /** Some epochs of most nights cannot be staged. */
  private static final double STAGED_ENOUGH = 0.9;

  /** In the order of the work. */
  public enum State {
    /** It has no scoring. */
    NEW,
    /** Nobody has edited it. */
    DETECTED,
    IN_REVIEW,
    /** It has been edited and staged, and no suggestion is pending or yet to be found. */
    DONE,
    SIGNED_OFF
  }

  /** With nothing known of its stages and its scorers. */
  public Standing(State state, int reviewed, int pending) {
    this(state, reviewed, pending, false, 0, "", Optional.empty());
  }

  /** Without the recording, which is taken to have an EEG and to end with the last event. */
  public static Standing of(Optional<Scoring> found) {
    return found
        .map(
            scoring -> {
              double end = scoring.all().stream().mapToDouble(Event::endSeconds).max().orElse(0);
              return of(scoring, Prescoring.UNKNOWN, Math.min(end, Limits.MAX_SECONDS), true);
            })
        .orElse(new Standing(State.NEW, 0, 0));
  }

  /** A recording without an EEG can be done without stages. */
  @Internal
  public static Standing of(StoredScoring stored, Recording recording) {
    boolean hasEeg = !recording.withKinds(stored.kinds()).channels(ChannelKind.EEG).isEmpty();
    return of(stored.scoring(), stored.prescoring(), recording.durationSeconds(), hasEeg);
  }

  /** How many epochs between lights off and lights on have no stage. */
  @Internal
  public static int unstagedEpochs(Scoring scoring, double durationSeconds) {
    Hypnogram hypnogram = Hypnogram.of(scoring.events(), durationSeconds);
    return (int)
        darkEpochs(scoring, durationSeconds)
            .filter(epoch -> hypnogram.stage(epoch) == EventType.UNSCORED)
            .count();
  }

  private static Standing of(
      Scoring scoring, Prescoring prescoring, double seconds, boolean needsStages) {
    int pending = scoring.pending().size();
    long epochs = darkEpochs(scoring, seconds).count();
    double staged = epochs == 0 ? 0 : 1 - (double) unstagedEpochs(scoring, seconds) / epochs;
    boolean done =
        pending == 0
            && prescoring != Prescoring.PARTIAL
            && (staged >= STAGED_ENOUGH || !needsStages);
    State edited = scoring.isSigned() ? State.SIGNED_OFF : done ? State.DONE : State.IN_REVIEW;
    return new Standing(
        scoring.log().isEmpty() ? State.DETECTED : edited,
        Stream.of(Family.values()).mapToInt(scoring::reviewed).sum(),
        pending,
        prescoring != Prescoring.COMPLETE && !scoring.isSigned(),
        staged,
        scoring.log().stream()
            .filter(entry -> !entry.edit().action().isMilestone())
            .reduce((earlier, later) -> later)
            .map(LogEntry::scorer)
            .orElse(""),
        scoring.signature());
  }

  /** The epochs whose middle lies between lights off and lights on. */
  private static IntStream darkEpochs(Scoring scoring, double durationSeconds) {
    Bedtime dark = Bedtime.monitored(scoring.events(), durationSeconds);
    double half = Hypnogram.EPOCH_SECONDS / 2;
    return IntStream.range(
        Hypnogram.epochsIn(dark.fromSeconds() - half), Hypnogram.epochsIn(dark.toSeconds() - half));
  }
}
