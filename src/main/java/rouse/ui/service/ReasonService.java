package rouse.ui.service;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rouse.detect.Detector;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Scoring;
import rouse.study.Suggestion;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;

/** Asks the detectors what drove the selected suggestion, and what held another back. */
final class ReasonService {
  private record Answer(Suggestion suggestion, List<String> reasons) {}

  private record Rule(int second, String words) {}

  private final Night night;
  private final Latest<Answer> answers;
  private final Latest<Rule> rules;
  private final Map<Family, Detector.Analysis> analyses = new EnumMap<>(Family.class);
  private Optional<Suggestion> asked = Optional.empty();

  ReasonService(Night night) {
    this.night = night;
    // The traces report a recording that cannot be read.
    answers = new Latest<>("rouse-reasons", this::show, failure -> {});
    rules = new Latest<>("rouse-rules", this::show, failure -> {});
    night.focus.selected.subscribe((before, now) -> ask());
    night.detection.pointedSecond.subscribe((before, now) -> askForRule(now.intValue()));
    night.viewport.page().subscribe((before, now) -> night.detection.pointedSecond.set(-1));
  }

  /** Sets a family's detector at work, after each of its results. */
  void askOf(Family family, Detector.Analysis current) {
    // What a reason names may have been edited since.
    if (!current.equals(analyses.put(family, current))
        && asked.filter(s -> s.family() == family).isPresent()) {
      request(asked.get());
    }
    ask();
  }

  void forget() {
    analyses.clear();
    ask();
  }

  Optional<Detector.Analysis> analysis(Family family) {
    return Optional.ofNullable(analyses.get(family));
  }

  void close() {
    answers.close();
    rules.close();
  }

  private void ask() {
    Optional<Suggestion> wanted =
        night
            .focus
            .selected
            .get()
            .map(Event::suggestion)
            .filter(s -> analyses.containsKey(s.family()) && isOfThisRun(night, s));
    if (!wanted.equals(asked)) {
      asked = wanted;
      night.detection.reasons.set(List.of());
      wanted.ifPresent(this::request);
    }
  }

  private void request(Suggestion suggestion) {
    analysis(suggestion.family())
        .ifPresent(
            asking -> answers.request(() -> new Answer(suggestion, asking.reasons(suggestion))));
  }

  /** A detector cannot speak for what another one, or an earlier version, suggested. */
  static boolean isOfThisRun(Night night, Suggestion suggestion) {
    double onset = suggestion.onsetSeconds();
    boolean reached =
        suggestion.family() != Family.AROUSALS
            || !Float.isNaN(night.detection.track.get().highest(onset, onset));
    return reached && night.scoring.get().suggestions().contains(suggestion);
  }

  private void askForRule(int second) {
    Scoring scoring = night.scoring.get();
    Detector.Analysis asking = analyses.get(Family.AROUSALS);
    boolean high =
        second >= 0
            && night.detection.track.get().highest(second, second + 1) >= scoring.threshold();
    boolean marked =
        night.review().get().events().stream()
            .anyMatch(e -> e.overlaps(second, second + 1) && isOfArousals(e));
    if (asking == null || !high || marked) {
      night.detection.heldBack.set("");
      return;
    }
    Optional<String> weak =
        scoring.suggestions(Family.AROUSALS).stream()
            .filter(
                s ->
                    s.onsetSeconds() < second + 1
                        && s.endSeconds() > second
                        && s.confidence() < scoring.threshold())
            .findFirst()
            .map(s -> Texts.get("held_back.weak", Texts.percent(s.confidence())));
    rules.request(
        () ->
            new Rule(
                second,
                weak.or(() -> asking.heldBack(second))
                    .orElseGet(() -> Texts.get("held_back.outside"))));
  }

  private static boolean isOfArousals(Event event) {
    Suggestion origin = event.suggestion();
    return event.type() == EventType.AROUSAL
        || (origin != null && origin.family() == Family.AROUSALS);
  }

  private void show(Answer answer) {
    if (asked.equals(Optional.of(answer.suggestion))) {
      night.detection.reasons.set(answer.reasons);
    }
  }

  private void show(Rule rule) {
    if (rule.second == night.detection.pointedSecond.get()) {
      night.detection.heldBack.set(rule.words);
    }
  }
}
