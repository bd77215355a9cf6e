package rouse.ui.controller;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.teach.Exercise;
import rouse.teach.Finding;
import rouse.teach.Marking;
import rouse.teach.Skill;
import rouse.ui.model.EventStyle;
import rouse.ui.model.Night;
import rouse.ui.model.Practice;
import rouse.ui.model.Workspace;
import rouse.ui.service.DetectionService;
import rouse.ui.service.PracticeServices;

/**
 * Begins, marks and leaves a practice. The student works in a stand-in that no saver watches, so
 * there is no way from a mark to the night's scoring.
 */
final class Practices {
  private final Workspace workspace;
  private final Supplier<DetectionService> detection;
  private Optional<PracticeServices> services = Optional.empty();

  Practices(Workspace workspace, Supplier<DetectionService> detection) {
    this.workspace = workspace;
    this.detection = detection;
  }

  void begin(Exercise exercise) {
    // From the night that is shown, so that a second exercise keeps the student's montage.
    Night standIn = workspace.night.get().orElseThrow().standIn(exercise.given(), true);
    standIn.viewport.show(exercise.fromSeconds(), Hypnogram.EPOCH_SECONDS);
    Stream.of(Skill.values())
        .filter(exercise.skills()::contains)
        .findFirst()
        .flatMap(Practices::penFor)
        .ifPresent(workspace.pen::set);
    show(new Practice(workspace.realNight().orElseThrow(), exercise, Optional.empty()), standIn);
  }

  /** Shows the student's events together with those missed, and goes to the first finding. */
  void check() {
    Practice practice = workspace.practice.get().orElseThrow();
    Night answered = workspace.night.get().orElseThrow();
    List<Event> answers = answered.scoring.get().scored();
    Marking marking = Marking.of(practice.exercise(), answers);
    Stream<Event> missed =
        marking.findings().stream().filter(Finding.Miss.class::isInstance).map(Finding::event);
    Night standIn = answered.standIn(Stream.concat(answers.stream(), missed).toList(), false);
    Practice marked = new Practice(practice.real(), practice.exercise(), Optional.of(marking));
    link(marked, standIn);
    show(marked, standIn);
    marked.finding().set(marking.findings().stream().findFirst());
    workspace.focus(Workspace.SideFocus.TABLE);
  }

  /** Goes back to the real night, as it was left. */
  void leave() {
    Optional<Practice> practice = workspace.practice.get();
    if (practice.isPresent()) {
      services.ifPresent(PracticeServices::close);
      services = Optional.empty();
      workspace.notices.hint().set("");
      workspace.practice.set(Optional.empty());
      workspace.night.set(Optional.of(practice.get().real()));
    }
  }

  private void show(Practice practice, Night standIn) {
    services.ifPresent(PracticeServices::close);
    services = Optional.of(new PracticeServices(workspace, practice, standIn, detection.get()));
    workspace.notices.hint().set("");
    workspace.practice.set(Optional.of(practice));
    workspace.night.set(Optional.of(standIn));
    workspace.preferences.sidePanel.set(true);
  }

  /** Choosing a finding moves the page, and selecting an event chooses its finding. */
  private void link(Practice marked, Night standIn) {
    standIn.focus.selected.subscribe(
        (before, now) -> now.ifPresent(event -> marked.finding().set(workspace.findingOf(event))));
    marked
        .finding()
        .subscribe(
            (before, now) ->
                now.map(Finding::event)
                    .ifPresent(
                        event -> {
                          if (event.type().isStage()) {
                            standIn.focus.selected.set(Optional.empty());
                            standIn.viewport.show(event.onsetSeconds(), Hypnogram.EPOCH_SECONDS);
                          } else if (!standIn.focus.selected.get().equals(Optional.of(event))) {
                            new Navigator(standIn).centre(event);
                          }
                        }));
  }

  private static Optional<EventStyle> penFor(Skill skill) {
    EventType type =
        switch (skill) {
          case AROUSALS, STAGES -> EventType.AROUSAL;
          case RERAS -> EventType.RERA;
          case BREATHING -> EventType.HYPOPNEA;
          case LEG_MOVEMENTS -> EventType.LEG_MOVEMENT;
        };
    return EventStyle.all(List.of()).stream().filter(style -> style.type() == type).findFirst();
  }
}
