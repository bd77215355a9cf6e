package rouse.ui.view.files;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import rouse.io.edf.EdfPatient;
import rouse.study.HypopneaRule;
import rouse.study.Patient;
import rouse.study.StudyDetails;
import rouse.ui.controller.StudyEditor;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Form;

/** Asks for the patient, the hypopnea rule, the split of the night and the technician's comment. */
final class StudyForm {
  /** Where the treatment of a split night is taken to begin. */
  private enum Split {
    BY_PRESSURE,
    AT_TIME,
    NONE
  }

  private final StudyEditor editor;
  private final Night night;
  private final Form form;

  StudyForm(Window owner, StudyEditor editor) {
    this.editor = editor;
    night = editor.night();
    form = new Form(owner, "study.title");
  }

  void ask() {
    StudyDetails before = night.scoring.get().details();
    Supplier<Patient> patient = patient(before.patient());
    ChoiceBox<HypopneaRule> rule =
        form.field(
            "study.rule",
            Controls.choice(List.of(HypopneaRule.values()), r -> Texts.of("study.rule", r)));
    rule.setValue(before.hypopneaRule());
    Supplier<OptionalDouble> treatment = treatment(before.treatmentSeconds());
    TextArea comment = form.field("study.comment", new TextArea(before.comment()));
    comment.setWrapText(true);
    comment.setPrefRowCount(4);
    comment.setPrefColumnCount(30);
    form.paragraph(Texts.get("study.help"), Styles.TEXT_MUTED);
    form.ask(
        "form.ok",
        () -> {
          OptionalDouble split = treatment.get();
          editor.change(
              details ->
                  details
                      .withPatient(patient.get())
                      .withHypopneaRule(rule.getValue())
                      .withTreatment(split)
                      .withComment(comment.getText()));
        });
  }

  /** What the recording's header says is offered, and is stored only if it is changed. */
  private Supplier<Patient> patient(Patient entered) {
    Patient header = header();
    Patient shown = entered.or(header);
    TextField name = form.field("study.name", new TextField(shown.name()));
    TextField code = form.field("study.code", new TextField(shown.code()));
    TextField born = form.field("study.born", new TextField(shown.birthDate()));
    TextField sex = form.field("study.sex", new TextField(shown.sex()));
    return () -> {
      Patient typed = new Patient(name.getText(), code.getText(), born.getText(), sex.getText());
      return typed.equals(header) ? Patient.NOBODY : typed;
    };
  }

  private Patient header() {
    try {
      return EdfPatient.namedIn(night.recordingFile());
    } catch (IOException unreadable) {
      // The traces will say so.
      return Patient.NOBODY;
    }
  }

  private Supplier<OptionalDouble> treatment(OptionalDouble before) {
    ChoiceBox<Split> split =
        form.field(
            "study.split",
            Controls.choice(List.of(Split.values()), way -> Texts.of("study.split", way)));
    split.setValue(
        before.isEmpty()
            ? Split.BY_PRESSURE
            : before.getAsDouble() > 0 ? Split.AT_TIME : Split.NONE);
    double shown =
        split.getValue() == Split.AT_TIME
            ? before.getAsDouble()
            : night.viewport.page().get().startSeconds();
    TextField time = form.field("study.treatment", new TextField(night.clock.clock(shown)));
    time.disableProperty().bind(split.valueProperty().isNotEqualTo(Split.AT_TIME));
    return () ->
        switch (split.getValue()) {
          case BY_PRESSURE -> OptionalDouble.empty();
          case NONE -> OptionalDouble.of(0);
          case AT_TIME ->
              OptionalDouble.of(
                  night
                      .clock
                      .parse(time.getText(), shown, night.durationSeconds())
                      .orElseThrow(
                          () ->
                              new Form.Refusal(
                                  "go_to.outside",
                                  night.viewport.epochCount(),
                                  night.clock.clock(0),
                                  night.clock.clock(night.durationSeconds()))));
        };
  }
}
