package rouse.ui.view.review;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import rouse.io.BadFileException;
import rouse.learn.Adaptation;
import rouse.learn.Measure;
import rouse.ui.model.DetectorChoice;
import rouse.ui.model.Texts;
import rouse.ui.model.WorkList;
import rouse.ui.model.Workspace;
import rouse.ui.service.Adapting;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Form;
import rouse.ui.view.kit.Tables;

/** Adapts the detector to a laboratory's reviewed nights, and shows before and after. */
final class AdaptForm {
  private static final List<Measure> SHOWN =
      List.of(Measure.PRECISION, Measure.RECALL, Measure.F1, Measure.AUPRC);

  private record Row(Measure measure, Adaptation adaptation) {}

  private final Workspace workspace;
  private final Form form;
  private final TableView<Path> nights;
  private final TableView<Row> figures = Tables.of(List.of());
  private final ProgressBar progress = new ProgressBar(0);
  private final Label verdict = Controls.paragraph("");
  private final Button start = Controls.button(Texts.get("adapt.start"), this::start);
  private @Nullable Adapting running;
  private Optional<Path> better = Optional.empty();

  /**
   * Starts with the work list's reviewed nights and the recent ones, as far as they have a scoring.
   */
  AdaptForm(Window owner, Workspace workspace) {
    this.workspace = workspace;
    form = new Form(owner, "adapt.title");
    Stream<Path> reviewed =
        workspace.workList.get().stream()
            .flatMap(list -> list.entries.stream())
            .filter(
                entry -> entry.standing().filter(standing -> standing.reviewed() > 0).isPresent())
            .map(WorkList.Entry::recording);
    nights =
        Tables.of(
            Stream.concat(reviewed, workspace.preferences.recentFiles.get().stream().map(Path::of))
                .distinct()
                .filter(Adapting::hasScoring)
                .toList());
  }

  /** Returns whether the user took up an adapted model. */
  boolean show(Supplier<List<Path>> chooseRecordings) {
    form.paragraph(Texts.get("adapt.help"), Styles.TEXT_MUTED);
    addNights(chooseRecordings);
    addFigures();
    try {
      return form.ask(
          "adapt.use",
          () -> {
            Path model = better.orElseThrow(() -> new Form.Refusal("adapt.nothing"));
            workspace.preferences.useDetectors(
                new DetectorChoice(model.toString()), workspace.preferences.comparedDetectors());
          });
    } finally {
      if (running != null) {
        running.cancel(false);
      }
    }
  }

  private void addNights(Supplier<List<Path>> chooseRecordings) {
    nights.setId("adapt-nights");
    Tables.column(nights, "adapt.nights", 220, file -> String.valueOf(file.getFileName()));
    Tables.column(nights, "adapt.folder", 340, file -> String.valueOf(file.getParent()));
    form.filling(nights, 580, 130);
    Button add =
        Controls.button(
            Texts.get("adapt.add"), () -> form.attempt(() -> add(chooseRecordings.get())));
    Button remove =
        Controls.button(
            Texts.get("form.remove"),
            () -> nights.getItems().remove(nights.getSelectionModel().getSelectedItem()));
    remove.disableProperty().bind(nights.getSelectionModel().selectedItemProperty().isNull());
    progress.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(progress, Priority.ALWAYS);
    start.setId("adapt-start");
    form.wide(Controls.row(add, remove, progress, start));
  }

  private void addFigures() {
    figures.setId("adapt-figures");
    figures.setPlaceholder(Controls.label(Texts.get("adapt.not_yet"), "placeholder"));
    Tables.column(figures, "adapt.measure", 240, row -> Texts.of("adapt", row.measure));
    Tables.column(
        figures, "adapt.before", 70, row -> figure(row.adaptation.before(row.measure).value()));
    Tables.column(
        figures, "adapt.after", 70, row -> figure(row.adaptation.after(row.measure).value()));
    Tables.column(
        figures,
        "adapt.change",
        180,
        row ->
            Texts.get(
                "adapt.interval",
                figure(row.adaptation.gain(row.measure).low()),
                figure(row.adaptation.gain(row.measure).high())));
    form.filling(figures, 580, 140);
    verdict.setId("adapt-verdict");
    verdict.setPrefSize(580, 50);
    form.wide(verdict);
  }

  private void add(List<Path> recordings) {
    recordings.stream()
        .filter(Adapting::hasScoring)
        .filter(file -> !nights.getItems().contains(file))
        .forEach(nights.getItems()::add);
    for (Path recording : recordings) {
      if (!Adapting.hasScoring(recording)) {
        throw new Form.Refusal("adapt.unscored", recording.getFileName());
      }
    }
  }

  private void start() {
    Adapting task = new Adapting(nights.getItems(), workspace.folders.models());
    running = task;
    better = Optional.empty();
    figures.getItems().clear();
    figures.getPlaceholder().visibleProperty().bind(task.runningProperty().not());
    start.disableProperty().bind(task.runningProperty());
    progress
        .progressProperty()
        .bind(task.progressProperty().map(done -> Math.max(0, done.doubleValue())));
    task.messageProperty().subscribe(step -> verdict.setText(step));
    task.setOnSucceeded(done -> report(task.getValue()));
    task.setOnFailed(
        failed -> {
          if (!(task.getException() instanceof IOException failure)) {
            throw new IllegalStateException(task.getException());
          }
          verdict.setText(Texts.get("adapt.failed", BadFileException.describe(failure)));
        });
    task.start();
  }

  private void report(Adapting.Outcome outcome) {
    Adaptation adaptation = outcome.adaptation();
    better = outcome.model();
    figures.getItems().setAll(SHOWN.stream().map(measure -> new Row(measure, adaptation)).toList());
    verdict.setText(
        String.join(
            " ",
            Texts.get(
                "adapt.basis",
                adaptation.census().events(),
                Texts.length((double) adaptation.census().seconds())),
            better
                .map(file -> Texts.get("adapt.better", file.getFileName()))
                .orElse(Texts.get("adapt.not_better")),
            adaptation.unconfirmed() > 0
                ? Texts.get("adapt.unconfirmed", adaptation.unconfirmed())
                : "",
            String.join(" ", adaptation.census().warnings())));
  }

  private static String figure(double value) {
    return Double.isNaN(value) ? Texts.number(value) : String.format(Locale.ROOT, "%.2f", value);
  }
}
