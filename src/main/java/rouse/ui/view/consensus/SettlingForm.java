package rouse.ui.view.consensus;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.stage.Window;
import rouse.study.consensus.Question;
import rouse.study.consensus.Question.Answer;
import rouse.ui.controller.Adjudicator;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Form;

/** Settles many disagreements at once, by the majority or as one scoring has them. */
record SettlingForm(Window owner, Adjudicator adjudicator) {
  private static final int MAJORITY = -1;

  void show() {
    Form form = new Form(owner, "settling.title");
    int scorings = adjudicator.work().lineup.opinions().size();
    List<Integer> rules = IntStream.range(MAJORITY, scorings).boxed().toList();
    ChoiceBox<Integer> choice = form.field("settling.rule", Controls.choice(rules, this::nameOf));
    choice.setValue(MAJORITY);
    Label yield = form.paragraph("");
    yield.setId("settling-yield");
    List<Question> open = adjudicator.work().open();
    choice
        .valueProperty()
        .subscribe(
            chosen -> {
              long settled = open.stream().map(rule(chosen)).filter(Optional::isPresent).count();
              yield.setText(Texts.get("settling.yield", settled, open.size()));
            });
    form.paragraph(Texts.get("settling.help"), Styles.TEXT_MUTED);
    form.ask("settling.confirm", () -> adjudicator.settleRest(rule(choice.getValue())));
  }

  private String nameOf(int rule) {
    return rule == MAJORITY
        ? Texts.get("settling.majority")
        : (rule + 1)
            + "  "
            + ConsensusPanel.nameOf(adjudicator.workspace(), adjudicator.work(), rule);
  }

  private static Function<Question, Optional<Answer>> rule(int chosen) {
    return chosen == MAJORITY ? Question::majority : question -> question.answerOf(chosen);
  }
}
