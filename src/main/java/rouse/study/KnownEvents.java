package rouse.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import rouse.Internal;

/**
 * What a detector may read of a scoring: people's events where there are any, and the pending
 * suggestions elsewhere. Immutable.
 */
public final class KnownEvents {
  private final List<Event> events;
  private final Hypnogram staged;
  private final HypopneaRule hypopneaRule;
  private final Hypnogram hypnogram;
  private final HeartEdits heart;
  private final Map<Integer, Suggestion> suggestedStages = new HashMap<>();

  private KnownEvents(Scoring scoring, double recordingSeconds) {
    List<Event> pending = scoring.pending();
    events =
        Stream.concat(scoring.scored().stream(), pending.stream()).sorted(Event.BY_TIME).toList();
    heart = scoring.heart();
    hypopneaRule = scoring.details().hypopneaRule();
    staged = Hypnogram.of(scoring.events(), recordingSeconds);
    hypnogram = staged.filledWith(pending);
    for (Event event : pending) {
      if (event.type().isStage() && event.suggestion() != null) {
        suggestedStages.put(Hypnogram.epochAt(event.onsetSeconds()), event.suggestion());
      }
    }
  }

  public static KnownEvents of(Scoring scoring, double recordingSeconds) {
    return new KnownEvents(scoring, recordingSeconds);
  }

  /** The chosen ECG lead and the corrected beats. */
  @Internal
  public HeartEdits heart() {
    return heart;
  }

  public HypopneaRule hypopneaRule() {
    return hypopneaRule;
  }

  /** The stages that people gave or accepted. */
  public Hypnogram staged() {
    return staged;
  }

  /** Those stages, and the suggested ones in the other epochs. */
  public Hypnogram hypnogram() {
    return hypnogram;
  }

  /**
   * For rules that take a stage as certain. If there is no sleep in the whole recording, the stager
   * may not know its kind of signal, and only the stages that people gave are left.
   */
  public Hypnogram hypnogramIfAsleep() {
    return hypnogram.sleepSeconds() > 0 ? hypnogram : staged;
  }

  /** The stager's probability; 1 or 0 in an epoch that a person staged. */
  public double stageProbability(int epoch, EventType stage) {
    Suggestion suggested = suggestedStages.get(epoch);
    return suggested != null
        ? suggested.probabilityOf(stage)
        : hypnogram.stage(epoch) == stage ? 1 : 0;
  }

  /** The scored and the pending events whose types belong to a family, by time. */
  public List<Event> events(Family family) {
    return events.stream().filter(e -> Family.of(e.type()).orElse(null) == family).toList();
  }
}
