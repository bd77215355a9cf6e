package rouse.ui.view.consensus;

import static rouse.report.agreement.AgreementText.fixed;
import static rouse.report.agreement.StageAgreement.STAGES;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;
import rouse.report.agreement.Agreement;
import rouse.report.agreement.AgreementText;
import rouse.report.agreement.EventAgreement;
import rouse.report.agreement.StageAgreement;
import rouse.stats.Confusion;
import rouse.study.EventType;
import rouse.study.consensus.Aspect;
import rouse.study.consensus.Opinion;
import rouse.ui.model.Adjudication;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Form;
import rouse.ui.view.kit.Tables;

/** Shows how well any two of the compared scorings, or one and the consensus, agree. */
final class AgreementForm {
  private final Form form;
  private final List<Opinion> opinions = new ArrayList<>();
  private final double recordingSeconds;
  private final ChoiceBox<Integer> reference;
  private final ChoiceBox<Integer> other;
  private final TableView<EventAgreement> events = Tables.of(List.of());
  private final Label stages = Controls.label("", Styles.TEXT_BOLD);
  private final GridPane matrix = new GridPane(2, 2);

  AgreementForm(Window owner, Workspace workspace, Night night, Adjudication work) {
    form = new Form(owner, "agreement.title");
    recordingSeconds = night.durationSeconds();
    for (Opinion opinion : work.lineup.opinions()) {
      int place = opinions.size();
      String name = (place + 1) + "  " + ConsensusPanel.nameOf(workspace, work, place);
      opinions.add(new Opinion(name, "", opinion.covers(), opinion.events()));
    }
    int open = work.consensus().open().size();
    String name = Texts.get(open == 0 ? "agreement.consensus" : "agreement.unfinished", open);
    opinions.add(new Opinion(name, "", EnumSet.allOf(Aspect.class), night.scoring.get().scored()));
    List<Integer> places = IntStream.range(0, opinions.size()).boxed().toList();
    reference = Controls.choice(places, place -> opinions.get(place).name());
    other = Controls.choice(places, place -> opinions.get(place).name());
  }

  void show() {
    form.field("agreement.reference", reference).setValue(0);
    form.field("agreement.other", other).setValue(1);
    form.filling(events, 1000, 250).setId("agreement-events");
    Tables.column(events, "agreement.kind", 140, AgreementForm::nameOf);
    Tables.column(events, "agreement.matched", 70, e -> Integer.toString(e.counts().found()));
    Tables.column(events, "agreement.missed", 60, e -> Integer.toString(e.counts().missed()));
    Tables.column(events, "agreement.extra", 50, e -> Integer.toString(e.counts().falseAlarms()));
    Tables.column(events, "agreement.precision", 75, e -> fixed(e.counts().precision(), 3));
    Tables.column(events, "agreement.recall", 60, e -> fixed(e.counts().recall(), 3));
    Tables.column(events, "agreement.f_score", 55, e -> fixed(e.counts().f1(), 3));
    Tables.column(events, "agreement.mean", 125, e -> fixed(e.onsets().mean(), 2));
    Tables.column(events, "agreement.sd", 55, e -> fixed(e.onsets().sd(), 2));
    Tables.column(events, "agreement.median", 85, e -> fixed(e.onsets().median(), 2));
    Tables.column(events, "agreement.absolute", 140, e -> fixed(e.onsets().meanAbsolute(), 2));
    form.paragraph(Texts.get("agreement.help"), Styles.TEXT_MUTED);
    form.wide(stages).setId("agreement-stages");
    form.wide(matrix).setId("confusion");
    form.wide(Controls.row(Controls.button(Texts.get("agreement.copy"), this::copy)));
    Changes.whileShown(events, this::refill, reference.valueProperty(), other.valueProperty());
    form.tell();
  }

  private Agreement agreement() {
    return Agreement.of(
        opinions.get(reference.getValue()), opinions.get(other.getValue()), recordingSeconds);
  }

  private void copy() {
    Clipboard.getSystemClipboard()
        .setContent(Map.of(DataFormat.PLAIN_TEXT, AgreementText.of(agreement())));
  }

  private void refill() {
    Agreement agreement = agreement();
    events.getItems().setAll(agreement.events());
    stages.setText(summary(agreement.stages()));
    Confusion confusion = agreement.stages().confusion();
    matrix.getChildren().clear();
    matrix.setVisible(confusion.items() > 0);
    matrix.add(Controls.label(Texts.get("agreement.corner"), "corner"), 0, 0);
    for (int row = 0; row < STAGES.size(); row++) {
      matrix.add(Controls.label(STAGES.get(row).id(), Styles.TEXT_BOLD), row + 1, 0);
      matrix.add(Controls.label(STAGES.get(row).id(), Styles.TEXT_BOLD, "corner"), 0, row + 1);
      for (int column = 0; column < STAGES.size(); column++) {
        int count = confusion.count(row, column);
        String style = row == column ? "agreed" : count > 0 ? "confused" : "unused";
        matrix.add(Controls.label(Integer.toString(count), style), column + 1, row + 1);
      }
    }
  }

  private static String summary(StageAgreement stages) {
    Confusion confusion = stages.confusion();
    if (confusion.items() == 0) {
      return Texts.get("agreement.no_stages");
    }
    return Texts.get(
        Double.isNaN(confusion.kappa()) ? "agreement.one_stage" : "agreement.stages",
        fixed(confusion.kappa(), 3),
        fixed(100 * confusion.agreement(), 1),
        confusion.items(),
        stages.stagedByOne());
  }

  private static String nameOf(EventAgreement events) {
    return EventType.withId(events.kind())
        .map(type -> Texts.of("type", type))
        .orElseGet(() -> Texts.get("agreement.pooled"));
  }
}
