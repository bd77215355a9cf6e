package rouse.ui.controller;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import rouse.study.Event;
import rouse.study.Hypnogram;
import rouse.study.consensus.Aspect;
import rouse.study.consensus.Question;
import rouse.study.consensus.Question.Answer;
import rouse.ui.model.Adjudication;
import rouse.ui.model.Night;
import rouse.ui.model.Page;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;

/** Leads through the disagreements and settles them. */
public record Adjudicator(Workspace workspace, Night night, Adjudication work) {
  /** Settles the current disagreement as one of the scorings has it. */
  public void take(int opinion) {
    settle(question -> question.answerOf(opinion).map(Answer::events), "hint.no_say");
  }

  /** Settles every open disagreement that the rule has an answer to, as one step to undo. */
  public void settleRest(Function<Question, Optional<Answer>> rule) {
    List<Question> open = work.open();
    if (apply(open, question -> rule.apply(question).map(Answer::events))) {
      hint("hint.settled_many", open.size() - work.open().size(), work.open().size());
    }
  }

  /** Settles it by scoring nothing there. An epoch always has a stage. */
  void dismiss() {
    settle(
        question -> question.aspect() == Aspect.STAGES ? Optional.empty() : Optional.of(List.of()),
        "hint.stage_needed");
  }

  /** Goes to the next or the previous open disagreement, round the end of the night if need be. */
  void step(int direction) {
    List<Question> order = new ArrayList<>(work.disputed());
    if (direction < 0) {
      Collections.reverse(order);
    }
    List<Question> open = order.stream().filter(q -> !work.consensus().isSettled(q)).toList();
    Page page = night.viewport.page().get();
    int passed = work.current().map(order::indexOf).orElse(-1);
    Optional<Question> next =
        order.stream()
            .skip(passed + 1L)
            .filter(q -> !work.consensus().isSettled(q))
            .filter(
                q ->
                    passed >= 0
                        || (direction > 0
                            ? q.toSeconds() > page.startSeconds()
                            : q.fromSeconds() < page.endSeconds()))
            .findFirst();
    if (open.isEmpty()) {
      hint("hint.all_settled");
    } else if (next.isEmpty()) {
      hint("hint.wrapped");
    }
    next.or(() -> open.stream().findFirst()).ifPresent(this::show);
  }

  private void settle(Function<Question, Optional<List<Event>>> choice, String whyNotKey) {
    Question question = work.current().orElse(null);
    if (question == null) {
      hint("hint.no_disagreement");
    } else if (choice.apply(question).isEmpty()) {
      hint(whyNotKey);
    } else if (apply(List.of(question), choice)) {
      work.chosen.set(Optional.of(question));
      night.focus.selected.set(
          night.review().get().on(night.viewport.page().get()).stream()
              .filter(work.consensus().answer(question)::contains)
              .findFirst());
      hint("hint.settled", night.clock.clock(question.fromSeconds()));
      if (workspace.preferences.moveOnAfterDeciding.get()) {
        step(1);
      }
    }
  }

  private boolean apply(List<Question> asked, Function<Question, Optional<List<Event>>> choice) {
    return new Editor(workspace, night).apply(work.consensus().settle(asked, choice));
  }

  private void show(Question question) {
    if (question.aspect() == Aspect.STAGES) {
      night.viewport.show(question.fromSeconds(), Hypnogram.EPOCH_SECONDS);
    } else {
      new Navigator(night)
          .centre(
              Event.manual(
                  question.fromSeconds(), question.toSeconds(), question.example().type(), ""));
    }
    night.focus.selected.set(Optional.empty());
    work.chosen.set(Optional.of(question));
  }

  private void hint(String key, Object... arguments) {
    workspace.notices.hint().set(Texts.get(key, arguments));
  }
}
