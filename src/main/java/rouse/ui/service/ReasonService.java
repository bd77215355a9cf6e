package rouse.ui.service;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rouse.detect.Detector;
import rouse.study.Event;
import rouse.study.Suggestion;
import rouse.ui.model.Night;

/** Asks the detector what drove the selected suggestion. */
final class ReasonService {
  private record Answer(Suggestion suggestion, List<String> reasons) {}

  private final Night night;
  private final Latest<Answer> answers;
  private Detector.@Nullable Analysis analysis;
  private Optional<Suggestion> asked = Optional.empty();

  ReasonService(Night night) {
    this.night = night;
    // The traces report a recording that cannot be read.
    answers = new Latest<>("rouse-reasons", this::show, failure -> {});
    night.focus.selected.subscribe((before, now) -> ask());
  }

  /** Sets the detector that is at work, after each of its results; null while there is none. */
  void askOf(Detector.@Nullable Analysis current) {
    analysis = current;
    ask();
  }

  Optional<Detector.Analysis> analysis() {
    return Optional.ofNullable(analysis);
  }

  void close() {
    answers.close();
  }

  private void ask() {
    Detector.Analysis asking = analysis;
    Optional<Suggestion> wanted =
        night
            .focus
            .selected
            .get()
            .map(Event::suggestion)
            .filter(s -> asking != null && isOfThisRun(night, s));
    if (!wanted.equals(asked)) {
      asked = wanted;
      night.detection.reasons.set(List.of());
      if (asking != null && wanted.isPresent()) {
        answers.request(() -> new Answer(wanted.get(), asking.reasons(wanted.get())));
      }
    }
  }

  /** A detector cannot speak for what another one, or an earlier version, suggested. */
  static boolean isOfThisRun(Night night, Suggestion suggestion) {
    double onset = suggestion.onsetSeconds();
    return !Float.isNaN(night.detection.track.get().highest(onset, onset))
        && night.scoring.get().suggestions().contains(suggestion);
  }

  private void show(Answer answer) {
    if (asked.equals(Optional.of(answer.suggestion))) {
      night.detection.reasons.set(answer.reasons);
    }
  }
}
