package rouse.detect;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.study.KnownEvents;
import rouse.study.MissingChannelException;
import rouse.study.Recording;
import rouse.study.Suggestion;

/** A method of suggesting events, with its settings. */
public interface Detector {
  /** The name that {@code --detector} takes. */
  String name();

  /** The family whose queue its suggestions join, and whose earlier suggestions they replace. */
  default Family family() {
    return Family.AROUSALS;
  }

  /** The types of event that it may suggest. */
  default Set<EventType> suggests() {
    return Arrays.stream(EventType.values())
        .filter(type -> Family.of(type).orElse(null) == family())
        .collect(Collectors.toUnmodifiableSet());
  }

  /** The families whose events it reads. Where those change, it is run again. */
  default Set<Family> reads() {
    return Set.of(Family.STAGES);
  }

  /**
   * Chooses the channels to read. This is quick; the work is done by the result.
   *
   * @param hypnogram {@link Hypnogram#UNSTAGED} if there is none
   */
  Analysis analyse(Recording recording, Hypnogram hypnogram) throws MissingChannelException;

  /** The same for a detector that reads more of the scoring than its stages. */
  default Analysis analyse(Recording recording, KnownEvents known) throws MissingChannelException {
    return analyse(recording, known.hypnogramIfAsleep());
  }

  /** A detector at work on one recording. Any thread may use it. */
  interface Analysis {
    /** The labels of the traces that it reads. */
    List<String> channels();

    /**
     * Goes through the seconds from {@code fromSecond} up to {@code toSecond}. The result for a
     * second is the same however the recording is cut into stretches.
     */
    Detection detect(int fromSecond, int toSecond);

    /** Whether each result rests on the whole night, so that any edit can change them all. */
    default boolean surveys() {
      return false;
    }

    /**
     * Reads a stretch ahead, so that a survey of the night can be spread over steps and cores.
     * {@link #detect} gives the same without it.
     */
    default void survey(int fromSecond, int toSecond) {}

    /**
     * The analysis for an edited scoring, sharing what this one has read. If it is empty, the
     * detector is asked for a new one.
     */
    default Optional<Analysis> following(KnownEvents known) {
      return Optional.empty();
    }

    /** The rule that keeps a second of high probability from being suggested, in a few words. */
    default Optional<String> heldBack(int second) {
      return Optional.empty();
    }

    /** What a user should know about the results on this recording, a sentence each. */
    default List<String> notes() {
      return List.of();
    }

    /** What drove a suggestion: short phrases in a technician's words, the strongest first. */
    default List<String> reasons(Suggestion suggestion) {
      return List.of();
    }
  }
}
