package rouse.ui.view.teach;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import rouse.study.Event;
import rouse.study.Hypnogram;
import rouse.teach.Exercise;
import rouse.teach.Finding;
import rouse.teach.Marking;
import rouse.teach.Skill;
import rouse.ui.controller.Commands;
import rouse.ui.model.Night;
import rouse.ui.model.Practice;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Keys;
import rouse.ui.view.kit.Readout;

/** Stands in for the review queue during a practice: first the task, then how it went. */
public final class PracticePanel extends VBox {
  private final Practice practice;
  private final Exercise exercise;

  public PracticePanel(Practice practice, Night night, Commands commands) {
    this.practice = practice;
    exercise = practice.exercise();
    setId("practice");
    getStyleClass().add("review-panel");
    String title =
        Texts.get(
            "practice.title", exercise.firstEpoch() + 1, exercise.firstEpoch() + exercise.epochs());
    getChildren().add(Controls.label(title, Styles.TEXT_BOLD));
    practice.marking().ifPresentOrElse(this::addResult, () -> addTask(night));
    ButtonBase onward =
        practice.marking().isEmpty()
            ? Controls.button(
                commands.get("check"),
                Texts.get("practice.check", Keys.name(commands.get("check").keys().get(0))))
            : Controls.button(commands.get("practise"), Texts.get("practice.again"));
    onward.getStyleClass().add(Styles.ACCENT);
    onward.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(onward, Priority.ALWAYS);
    getChildren()
        .add(
            Controls.row(
                onward,
                Controls.button(commands.get("leave_practice"), Texts.get("practice.leave"))));
  }

  private void addTask(Night night) {
    for (Skill skill : Skill.values()) {
      if (exercise.skills().contains(skill)) {
        getChildren().add(Controls.paragraph(Texts.of("skill.task", skill)));
      }
    }
    // A label would make the window lay out again at each page turn.
    Readout place = new Readout(0);
    place.setId("practice-place");
    Changes.whileShown(
        this,
        () -> place.setText(placeOf(night.viewport.epochs().get().current())),
        night.viewport.epochs());
    getChildren().add(place);
  }

  private String placeOf(int epoch) {
    int done = epoch - exercise.firstEpoch();
    if (done < 0 || done >= exercise.epochs()) {
      return Texts.get(done < 0 ? "practice.before" : "practice.after");
    }
    return Texts.get("practice.place", done + 1, exercise.epochs());
  }

  private void addResult(Marking marking) {
    List<String> lines = new ArrayList<>();
    if (!exercise.skills().equals(Set.of(Skill.STAGES))) {
      lines.add(
          Texts.get(
              "practice.counts",
              marking.count(Finding.Outcome.HIT),
              marking.count(Finding.Outcome.MISS),
              marking.count(Finding.Outcome.FALSE_MARK)));
    }
    if (exercise.skills().contains(Skill.STAGES)) {
      int staged = marking.stagedEpochs();
      lines.add(
          Texts.get(
              "practice.stages", staged - marking.count(Finding.Outcome.WRONG_STAGE), staged));
    }
    Label counts = Controls.paragraph(String.join("\n", lines), Styles.TEXT_BOLD);
    counts.setId("practice-counts");
    Label words = Controls.paragraph("");
    Label opinion = Controls.paragraph("", Styles.TEXT_MUTED);
    opinion.textProperty().bind(practice.opinion());
    Changes.follow(
        this,
        practice.finding(),
        finding ->
            words.setText(
                finding
                    .map(PracticePanel::explain)
                    .orElse(
                        Texts.get(
                            marking.findings().isEmpty() ? "finding.none" : "finding.choose"))));
    VBox explanation = new VBox(4, words, opinion);
    explanation.setId("practice-finding");
    getChildren().addAll(counts, explanation);
  }

  private static String explain(Finding finding) {
    Event event = finding.event();
    String type = Texts.of("type", event.type());
    if (finding instanceof Finding.Hit hit) {
      Event reference = hit.reference();
      String edges =
          Texts.get(
              "finding.hit",
              offset(event.onsetSeconds() - reference.onsetSeconds()),
              offset(event.endSeconds() - reference.endSeconds()));
      return reference.type() == event.type()
          ? edges
          : edges + " " + Texts.get("finding.other_type", Texts.of("type", reference.type()));
    }
    if (finding instanceof Finding.WrongStage wrong) {
      return Texts.get(
          "finding.wrong_stage",
          Hypnogram.epochAt(event.onsetSeconds()) + 1,
          Texts.of("type", wrong.reference()),
          type);
    }
    return Texts.get(
        finding instanceof Finding.Miss ? "finding.miss" : "finding.false_mark",
        type,
        Texts.tenths(event.durationSeconds()));
  }

  private static String offset(double seconds) {
    String size = Texts.tenths(Math.abs(seconds));
    return Texts.get(
        size.equals(Texts.tenths(0))
            ? "finding.on_time"
            : seconds < 0 ? "finding.early" : "finding.late",
        size);
  }
}
