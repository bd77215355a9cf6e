package rouse.ui.view.files;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.stage.Window;
import rouse.report.ReportFormat;
import rouse.report.ReportOptions;
import rouse.ui.controller.ReportChoice;
import rouse.ui.model.Night;
import rouse.ui.model.Preferences;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Form;

/** The questions that a report leads to. The definitions are remembered; the patient never is. */
record ReportForms(Window owner, Preferences preferences) {
  Optional<ReportChoice> ofNight(Night night) {
    Form form = new Form(owner, "report.title");
    form.paragraph(
            night
                .scoring
                .get()
                .signature()
                .map(signed -> Texts.get("report.signed", signed.scorer()))
                .orElse(Texts.get("report.unsigned")))
        .setId("report-signature");
    int pending = night.scoring.get().pending().size();
    if (pending > 0) {
      form.paragraph(Texts.get("report.pending", pending), Styles.WARNING).setId("report-pending");
    }
    if (night.review().get().hypnogram().stagedEpochs() == 0) {
      form.paragraph(Texts.get("report.unstaged"), Styles.WARNING).setId("report-unstaged");
    }
    ChoiceBox<ReportFormat> format =
        form.field(
            "report.format",
            Controls.choice(List.of(ReportFormat.values()), f -> Texts.of("report.format", f)));
    format.setValue(ReportFormat.PDF);
    Supplier<ReportOptions> typed = options(form);
    // The comment and the notes are free text, which an audience must not see.
    if (!form.isPresenting()) {
      Button preview =
          form.wide(
              Controls.button(
                  Texts.get("report.preview"),
                  () ->
                      form.attempt(
                          () ->
                              new ReportPreview(form.window())
                                  .show(night.toReported(), typed.get()))));
      preview.setId("report-preview");
    }
    return ask(form, typed).map(options -> new ReportChoice(format.getValue(), options));
  }

  Optional<ReportOptions> ofNights(int nights) {
    Form form = new Form(owner, "report.table_title");
    form.paragraph(Texts.get("report.table_help", nights));
    return ask(form, options(form));
  }

  private Supplier<ReportOptions> options(Form form) {
    CheckBox patient = form.check("report.patient", false);
    CheckBox wake = form.check("report.wake", preferences.countsWake.get());
    int longest = ReportOptions.LONGEST_WINDOW_SECONDS;
    DoubleSupplier respiratory =
        form.number("report.respiratory", preferences.respiratoryWindowSeconds.get(), 0, longest);
    DoubleSupplier leg = form.number("report.leg", preferences.legWindowSeconds.get(), 0, longest);
    return () ->
        new ReportOptions(
            patient.isSelected(),
            wake.isSelected(),
            respiratory.getAsDouble(),
            leg.getAsDouble(),
            preferences.hrvBands());
  }

  private Optional<ReportOptions> ask(Form form, Supplier<ReportOptions> typed) {
    List<ReportOptions> chosen = new ArrayList<>();
    form.ask(
        "report.confirm",
        () -> {
          ReportOptions options = typed.get();
          preferences.countsWake.set(options.countsWake());
          preferences.respiratoryWindowSeconds.set(options.respiratorySeconds());
          preferences.legWindowSeconds.set(options.legSeconds());
          chosen.add(options);
        });
    return chosen.stream().findFirst();
  }
}
