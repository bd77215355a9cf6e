package rouse.ui.view.heart;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import rouse.figure.Axis;
import rouse.figure.Figure;
import rouse.figure.Layer;
import rouse.figure.Layer.Marking;
import rouse.figure.Layer.Span;
import rouse.figure.Panel;
import rouse.figure.Tone;
import rouse.heart.Hrv;
import rouse.heart.HrvBands;
import rouse.heart.HrvMeasure;
import rouse.heart.RrSeries;
import rouse.heart.Stretch;
import rouse.hrv.HrvReport;
import rouse.hrv.NightHrv;
import rouse.hrv.plots.HrvFigure;
import rouse.hrv.plots.Tachogram;
import rouse.io.BadFileException;
import rouse.study.Hypnogram;
import rouse.study.Scoring;
import rouse.ui.model.Beats;
import rouse.ui.model.Epochs;
import rouse.ui.model.Night;
import rouse.ui.model.Page;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.service.Latest;
import rouse.ui.view.figure.FigurePane;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.TableExport;
import rouse.ui.view.kit.Tables;

/** The Task Force's measures for the night, each stage and a selection, with their plots. */
final class StandardHrvTab extends BorderPane {
  /** The parts are by name, in the order of the table's columns. */
  private record Outcome(
      Map<String, Hrv> parts, HrvBands bands, Figure tachogram, Optional<NightHrv> night) {
    static Outcome absent(String reason) {
      return new Outcome(Map.of(), HrvBands.STANDARD, Figure.absent(reason), Optional.empty());
    }
  }

  private final Workspace workspace;
  private final Night night;
  private final FigurePane tachogram;
  private final FigurePane plots;
  private final Latest<Outcome> outcomes;
  private final TableView<HrvMeasure> table = Tables.of(List.of(HrvMeasure.values()));
  private final ChoiceBox<String> part = Controls.choice(List.of(), name -> name);
  private final Button export = Controls.button(Texts.get("standard.export"), this::export);
  private final Button segments =
      Controls.button(Texts.get("standard.segments"), this::exportSegments);
  private final CheckBox undisturbed = new CheckBox(Texts.get("standard.undisturbed"));
  private final Label waiting = Controls.label("", "placeholder");
  private final ObjectProperty<Optional<Stretch>> selection =
      new SimpleObjectProperty<>(Optional.empty());
  private Outcome shown = Outcome.absent("");
  private String plotted = Texts.get("standard.night");
  private double pressedSeconds = Double.NaN;

  StandardHrvTab(Workspace workspace, Night night) {
    this.workspace = workspace;
    this.night = night;
    tachogram = new FigurePane("tachogram", workspace.notices);
    plots = new FigurePane("standard-hrv", workspace.notices);
    outcomes =
        new Latest<>(
            "rouse-hrv",
            this::show,
            failure -> show(Outcome.absent(BadFileException.describe(failure))));
    tachogram.addEventHandler(
        MouseEvent.MOUSE_PRESSED,
        mouse ->
            pressedSeconds =
                tachogram.under(mouse).map(at -> at.axes().xAt(at.across())).orElse(Double.NaN));
    tachogram.addEventHandler(MouseEvent.MOUSE_RELEASED, this::release);
    part.setId("hrv-part");
    part.setAccessibleText(Texts.get("standard.plotted"));
    part.setOnAction(
        action -> {
          if (part.getValue() != null) {
            plotted = part.getValue();
            plot();
          }
        });
    table.setId("hrv-table");
    table.setPrefWidth(640);
    table.setPlaceholder(waiting);
    undisturbed.setId("hrv-undisturbed");
    undisturbed.setMinWidth(USE_PREF_SIZE);
    // The constrained policy squeezes columns that are added one by one.
    table.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
    HBox bar =
        Controls.row(
            Controls.label(Texts.get("standard.plotted")),
            part,
            Controls.button(Texts.get("standard.select_page"), this::selectPage),
            Controls.label(Texts.get("standard.how"), Styles.TEXT_MUTED),
            Controls.spring(),
            undisturbed,
            segments,
            export);
    bar.getStyleClass().add("night-tool-bar");
    tachogram.setPrefHeight(290);
    setTop(bar);
    setLeft(table);
    setCenter(new BorderPane(plots, tachogram, null, null, null));
    night.heart.beatsWanted.set(true);
    Changes.whileShown(
        this,
        this::refresh,
        night.heart.beats,
        night.review(),
        workspace.preferences.bands,
        undisturbed.selectedProperty(),
        selection);
  }

  private void release(MouseEvent mouse) {
    if (!mouse.isStillSincePress() && !Double.isNaN(pressedSeconds)) {
      double seconds = tachogram.firstXAt(mouse);
      select(Math.min(pressedSeconds, seconds), Math.max(pressedSeconds, seconds));
    }
  }

  private void selectPage() {
    Epochs epochs = night.viewport.epochs().get();
    Page page = night.viewport.page().get();
    if (epochs.first() < epochs.last()) {
      select(Hypnogram.startSeconds(epochs.first()), Hypnogram.startSeconds(epochs.last() + 1));
    } else {
      select(page.startSeconds(), page.endSeconds());
    }
  }

  private void select(double fromSeconds, double toSeconds) {
    Stretch stretch =
        new Stretch(
            Math.max(0, Math.rint(fromSeconds)),
            Math.min(night.durationSeconds(), Math.rint(toSeconds)));
    if (stretch.seconds() > 0) {
      plotted = Texts.get("standard.selection");
      selection.set(Optional.of(stretch));
    }
  }

  private void refresh() {
    Beats beats = night.heart.beats.get();
    Scoring scoring = night.scoring.get();
    HrvBands bands = workspace.preferences.bands.getValue();
    Optional<Stretch> selected = selection.get();
    boolean calm = undisturbed.isSelected();
    if (shown.parts.isEmpty() && beats instanceof Beats.Ready) {
      show(Outcome.absent(Texts.get("standard.measuring")));
    }
    outcomes.request(
        () ->
            beats instanceof Beats.Ready ready
                ? measure(
                    ready,
                    new NightHrv(ready.series(), scoring, ready.series().span(), calm, bands),
                    bands,
                    selected)
                : Outcome.absent(((Beats.Absent) beats).text()));
  }

  private Outcome measure(
      Beats.Ready beats, NightHrv hrv, HrvBands bands, Optional<Stretch> selected) {
    RrSeries series = beats.series();
    Map<String, Hrv> parts = new LinkedHashMap<>();
    parts.put(Texts.get("standard.night"), hrv.whole());
    hrv.stages().forEach((stage, own) -> parts.put(stage.id(), own));
    selected.ifPresent(stretch -> parts.put(Texts.get("standard.selection"), hrv.of(stretch)));
    Axis time = ClockMarks.over(new Page(0, series.span().toSeconds()), night.clock);
    List<Panel> panels =
        Tachogram.underStages(
            series, hrv, time, selected.stream().map(this::marking).toArray(Layer[]::new));
    String caption =
        (Texts.get("standard.lead", beats.lead().label()) + " " + series.rateWarning().orElse(""))
            .strip();
    return new Outcome(parts, bands, new Figure(caption, List.of(panels)), Optional.of(hrv));
  }

  private Span marking(Stretch stretch) {
    String name =
        Texts.get(
            "standard.selected",
            night.clock.clock(stretch.fromSeconds()),
            night.clock.clock(stretch.toSeconds()));
    return new Span(name, stretch.fromSeconds(), stretch.toSeconds(), Tone.ORANGE, Marking.SHADED);
  }

  private void exportSegments() {
    shown.night.ifPresent(
        hrv ->
            TableExport.ask(
                this, workspace.notices, "hrv-5-min.csv", HrvReport.table(hrv.segments())));
  }

  private void show(Outcome outcome) {
    waiting.setText(
        outcome.tachogram.columns().isEmpty()
            ? workspace.discreet(outcome.tachogram.caption())
            : "");
    segments.setDisable(outcome.parts.isEmpty());
    table.getItems().setAll(outcome.parts.isEmpty() ? List.of() : List.of(HrvMeasure.values()));
    shown = outcome;
    tachogram.show(outcome.tachogram);
    export.setDisable(outcome.parts.isEmpty());
    table.getColumns().clear();
    Tables.column(table, "standard.measure", 176, measure -> Texts.of("measure", measure));
    outcome.parts.forEach(
        (name, hrv) -> {
          TableColumn<HrvMeasure, String> column =
              Tables.titledColumn(
                  table, name, name.length() > 5 ? 84 : 60, m -> Texts.number(hrv.value(m)));
          column.getStyleClass().add("numbers");
        });
    part.setValue(null);
    part.getItems().setAll(outcome.parts.keySet());
    part.setValue(
        outcome.parts.containsKey(plotted)
            ? plotted
            : part.getItems().stream().findFirst().orElse(null));
    plot();
  }

  private void plot() {
    Hrv hrv = shown.parts.get(plotted);
    plots.show(hrv == null ? Figure.absent("") : new HrvFigure(plotted, hrv, shown.bands).make());
  }

  private void export() {
    TableExport.ask(this, workspace.notices, "hrv-measures.csv", HrvReport.table(shown.parts));
  }
}
