package rouse.ui.view.files;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.CheckBox;
import rouse.io.events.Doubt;
import rouse.io.events.Layout;
import rouse.io.export.Excerpt;
import rouse.io.open.ImportedScoring;
import rouse.io.store.Damage;
import rouse.io.store.Stray;
import rouse.report.ReportOptions;
import rouse.study.LogEntry;
import rouse.ui.controller.FileDialogs;
import rouse.ui.controller.ImportChoice;
import rouse.ui.controller.ReportChoice;
import rouse.ui.controller.StudyEditor;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.DialogOwner;
import rouse.ui.view.kit.Form;

/** Shows the {@link FileDialogs} in a window. */
public interface FilePrompts extends FileDialogs, DialogOwner {
  @Override
  default Optional<Path> chooseRecording() {
    return choosers().recording();
  }

  @Override
  default Optional<Path> chooseFolder() {
    return choosers().folder();
  }

  @Override
  default Optional<Path> chooseScoring() {
    return choosers().scoring();
  }

  @Override
  default Optional<ImportChoice> previewImport(Night night, String fileName, ImportedScoring read) {
    return new ImportForm(stage(), night, read, workspace().preferences.labelMeanings.get())
        .ask(fileName);
  }

  @Override
  default Optional<Path> chooseExport(String kind, String suggestedName) {
    return choosers().export(kind, suggestedName);
  }

  @Override
  default Optional<Excerpt> chooseExcerpt(Night night) {
    return new ExportForms(stage()).chooseExcerpt(night);
  }

  @Override
  default Optional<ReportChoice> chooseReport(Night night) {
    return new ReportForms(stage(), workspace().preferences).ofNight(night);
  }

  @Override
  default Optional<ReportOptions> chooseReportTable(int nights) {
    return new ReportForms(stage(), workspace().preferences).ofNights(nights);
  }

  @Override
  default boolean confirmReplacing(Path file) {
    return new ExportForms(stage()).confirmReplacing(file);
  }

  @Override
  default Optional<Path> chooseCopy(String suggestedName) {
    return choosers().copy(suggestedName);
  }

  @Override
  default boolean offerLastGoodCopy(Damage damage) {
    Form form = new Form(stage(), "damage.title");
    form.paragraph(Texts.get("notice.damaged", damage.cause(), damage.keptAs().getFileName()));
    form.paragraph(
        Texts.get(
            "damage.offer",
            damage.lastGood() == null ? 0 : damage.lastGood().scoring().log().size()));
    return form.choose("damage.restore", "damage.afresh");
  }

  @Override
  default boolean offerStray(Stray stray) {
    Form form = new Form(stage(), "stray.title");
    LogEntry last = stray.stored().scoring().log().get(stray.edits() - 1);
    form.paragraph(Texts.get("stray.found", stray.file()));
    form.paragraph(
        Texts.get(
            "stray.offer",
            stray.edits(),
            last.scorer(),
            LocalDate.ofInstant(last.time(), ZoneId.systemDefault())));
    return form.choose("stray.take", "damage.afresh");
  }

  @Override
  default boolean confirmLoss() {
    Form form = new Form(stage(), "loss.title");
    form.paragraph(Texts.get("loss.text"));
    CheckBox understood = form.check("loss.confirm", false);
    return form.ask(
        "loss.close",
        () -> {
          if (!understood.isSelected()) {
            throw new Form.Refusal("loss.unconfirmed");
          }
        });
  }

  @Override
  default void showRecording(Night night) {
    new InfoDialogs(stage()).showRecording(night);
  }

  @Override
  default void showLog(Night night) {
    new InfoDialogs(stage()).showLog(night);
  }

  @Override
  default void editStudy(Night night) {
    new StudyForm(stage(), new StudyEditor(workspace(), night)).ask();
  }

  @Override
  default void editPositions(Night night) {
    new PositionForm(stage(), new StudyEditor(workspace(), night)).ask();
  }

  @Override
  default void signOff(Night night) {
    new SignOffForms(stage(), new StudyEditor(workspace(), night)).signOff();
  }

  @Override
  default void reopen(Night night) {
    new SignOffForms(stage(), new StudyEditor(workspace(), night)).reopen();
  }

  @Override
  default void showAbout() {
    new InfoDialogs(stage()).showAbout();
  }

  @Override
  default Optional<Layout> chooseLayout(String fileName, List<Doubt> doubts, Layout settled) {
    return LayoutForm.ask(stage(), fileName, doubts, settled);
  }
}
