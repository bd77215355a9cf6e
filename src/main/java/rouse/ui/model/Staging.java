package rouse.ui.model;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rouse.Internal;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.study.Suggestion;

/**
 * The part of a night's staging that is still only suggested.
 *
 * @param pending the stages and the lights that nobody has decided on, by time
 * @param doubtfulUnder the confidence under which a stage deserves a look
 * @param provisional the hypnogram as it would be if they were all accepted
 */
@Internal
public record Staging(List<Event> pending, double doubtfulUnder, Hypnogram provisional) {
  static final Staging NONE =
      new Staging(List.of(), Family.STAGES.defaultThreshold(), Hypnogram.UNSTAGED);

  public boolean hasStages() {
    return pending.stream().anyMatch(event -> event.type().isStage());
  }

  /** The pending stages in the epochs from {@code first} to {@code last}, both included. */
  public List<Event> stagesIn(int first, int last) {
    return pending.stream()
        .filter(event -> event.type().isStage())
        .filter(event -> epochOf(event) >= first && epochOf(event) <= last)
        .toList();
  }

  /** What is suggested for each of so many epochs; null where nothing is pending. */
  public @Nullable Suggestion[] byEpoch(int epochs) {
    @Nullable Suggestion[] all = new Suggestion[epochs];
    stagesIn(0, epochs - 1).forEach(event -> all[epochOf(event)] = event.suggestion());
    return all;
  }

  /** The pending stages that the stager is unsure of. */
  public List<Event> doubtful() {
    return pending.stream()
        .filter(
            event ->
                event.type().isStage()
                    && event.suggestion() != null
                    && isDoubtful(event.suggestion()))
        .toList();
  }

  public boolean isDoubtful(Suggestion stage) {
    return stage.confidence() < doubtfulUnder;
  }

  /** The second likeliest stage. */
  public static EventType runnerUp(Suggestion stage) {
    return Stream.of(EventType.W, EventType.N1, EventType.N2, EventType.N3, EventType.R)
        .filter(other -> other != stage.type())
        .max(Comparator.comparingDouble(stage::probabilityOf))
        .orElseThrow();
  }

  /** As "N2? 84 % · or N1 12 %". */
  public static String describe(Suggestion stage) {
    EventType second = runnerUp(stage);
    String chief =
        Texts.get("staging.suggested", stage.type().id(), Texts.percent(stage.confidence()));
    return stage.probabilityOf(second) < 0.01
        ? chief
        : Texts.get(
            "staging.runner_up", chief, second.id(), Texts.percent(stage.probabilityOf(second)));
  }

  public static int epochOf(Event stage) {
    return Hypnogram.epochAt(stage.onsetSeconds());
  }
}
