package rouse.ui.view.consensus;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import rouse.study.Event;
import rouse.study.Hypnogram;
import rouse.study.consensus.Aspect;
import rouse.study.consensus.Question;
import rouse.study.consensus.Question.Answer;
import rouse.ui.controller.Command;
import rouse.ui.controller.Commands;
import rouse.ui.model.Adjudication;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Keys;

/** How far the consensus has got, the current disagreement, and a button for each answer to it. */
public final class ConsensusPanel extends VBox {
  private final Workspace workspace;
  private final Night night;
  private final Adjudication work;

  public ConsensusPanel(Workspace workspace, Night night, Adjudication work, Commands commands) {
    this.workspace = workspace;
    this.night = night;
    this.work = work;
    getStyleClass().add("review-panel");
    addProgress();
    Label question = Controls.paragraph("", "selection");
    question.setId("disagreement");
    follow(
        question,
        () ->
            question.setText(
                work.current().map(this::describe).orElseGet(() -> Texts.get("consensus.idle"))));
    VBox answers = new VBox(3);
    int scorings = Math.min(work.lineup.opinions().size(), Adjudication.MOST_SCORINGS);
    for (int opinion = 0; opinion < scorings; opinion++) {
      answers.getChildren().add(answerButton(commands.get("take_" + (opinion + 1)), opinion));
    }
    ButtonBase none = keyed(commands.get("take_none"));
    none.setText(Texts.get("consensus.none"));
    follow(
        none,
        () -> none.setDisable(work.current().filter(q -> q.aspect() != Aspect.STAGES).isEmpty()));
    answers.getChildren().add(none);
    HBox tools =
        new HBox(
            4,
            Controls.button(commands.get("previous_disagreement"), ""),
            Controls.button(commands.get("next_disagreement"), ""),
            Controls.button(commands.get("settle_rest"), ""),
            Controls.spring(),
            Controls.button(commands.get("agreement"), commands.get("agreement").text()),
            Controls.button(commands.get("compare"), ""),
            Controls.button(commands.get("leave_consensus"), ""));
    getChildren().addAll(question, answers, tools);
  }

  /** A name may come from a file, and so from the patient. */
  static String nameOf(Workspace workspace, Adjudication work, int opinion) {
    return workspace.isPresenting()
        ? Texts.get("consensus.scoring", opinion + 1)
        : work.lineup.opinions().get(opinion).name();
  }

  static String describe(Workspace workspace, Event event) {
    String name = event.type().isStage() ? event.type().id() : workspace.nameOf(event);
    return event.type().isStage() || event.durationSeconds() == 0
        ? name
        : Texts.get("consensus.event", name, Texts.tenths(event.durationSeconds()));
  }

  private void addProgress() {
    Label count = Controls.label("", Styles.TEXT_BOLD);
    count.setId("consensus-progress");
    count.setMinWidth(USE_PREF_SIZE);
    ProgressBar bar = new ProgressBar(0);
    bar.setMaxWidth(Double.MAX_VALUE);
    bar.getStyleClass().add(Styles.SMALL);
    Stream<Aspect> disputed =
        work.questions.disputed().stream().map(Question::aspect).distinct().sorted();
    ChoiceBox<Optional<Aspect>> only =
        Controls.choice(
            Stream.concat(Stream.of(Optional.<Aspect>empty()), disputed.map(Optional::of)).toList(),
            aspect -> aspect.map(a -> Texts.of("aspect", a)).orElse(Texts.get("consensus.all")));
    only.setId("consensus-aspect");
    only.setFocusTraversable(false);
    only.valueProperty().bindBidirectional(work.only);
    follow(
        count,
        () -> {
          int all = work.disputed().size();
          int settled = all - work.open().size();
          count.setText(
              all == 0
                  ? Texts.get("consensus.agreed")
                  : Texts.get("consensus.progress", settled, all));
          bar.setProgress(all == 0 ? 1 : (double) settled / all);
        });
    getChildren().addAll(Controls.row(count, Controls.spring(), only), bar);
  }

  private ButtonBase answerButton(Command command, int opinion) {
    ButtonBase button = keyed(command);
    follow(
        button,
        () -> {
          Optional<Answer> answer = work.current().flatMap(question -> question.answerOf(opinion));
          String name = nameOf(workspace, work, opinion);
          button.setDisable(answer.isEmpty());
          button.setText(
              answer
                  .map(a -> Texts.get("consensus.answer", describe(a.events()), name))
                  .orElse(name));
        });
    return button;
  }

  private static ButtonBase keyed(Command command) {
    ButtonBase button = Controls.button(command, command.text());
    button.setMnemonicParsing(false);
    button.setMinWidth(0);
    button.setMaxWidth(Double.MAX_VALUE);
    button.getStyleClass().add("answer");
    button.setGraphic(Controls.label(Keys.name(command.keys().get(0)), "key-name"));
    return button;
  }

  private String describe(Question question) {
    String place =
        question.aspect() == Aspect.STAGES
            ? Integer.toString(Hypnogram.epochAt(question.fromSeconds()) + 1)
            : night.clock.clock(question.fromSeconds());
    String state =
        work.consensus().isSettled(question)
            ? Texts.get("consensus.settled", describe(work.consensus().answer(question)))
            : Texts.get("consensus.open");
    return Texts.of("difference", question.difference(), place) + "\n" + state;
  }

  private String describe(List<Event> events) {
    return events.isEmpty()
        ? Texts.get("consensus.nothing")
        : events.stream().map(e -> describe(workspace, e)).collect(Collectors.joining(", "));
  }

  private void follow(Node node, Runnable refresh) {
    Changes.whileShown(node, refresh, work.changes());
  }
}
