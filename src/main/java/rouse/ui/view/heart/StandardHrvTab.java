package rouse.ui.view.heart;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import rouse.heart.Hrv;
import rouse.heart.HrvBands;
import rouse.heart.HrvMeasure;
import rouse.heart.RrSeries;
import rouse.heart.Stretch;
import rouse.hrv.HrvReport;
import rouse.io.BadFileException;
import rouse.study.Hypnogram;
import rouse.ui.model.Beats;
import rouse.ui.model.Epochs;
import rouse.ui.model.Night;
import rouse.ui.model.Page;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.service.Latest;
import rouse.ui.view.figure.Figure;
import rouse.ui.view.figure.FigurePane;
import rouse.ui.view.figure.Layer.Marking;
import rouse.ui.view.figure.Layer.Span;
import rouse.ui.view.figure.Panel;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.TableExport;
import rouse.ui.view.kit.Tables;
import rouse.ui.view.plot.Ink;

/** The Task Force's measures for the night, each stage and a selection, with their plots. */
final class StandardHrvTab extends BorderPane {
  /** The parts are by name, in the order of the table's columns. */
  private record Outcome(Map<String, Hrv> parts, HrvBands bands, Figure tachogram) {
    static Outcome absent(String reason) {
      return new Outcome(Map.of(), HrvBands.STANDARD, Figure.absent(reason));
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
    // The constrained policy squeezes columns that are added one by one.
    table.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
    HBox bar =
        Controls.row(
            Controls.label(Texts.get("standard.plotted")),
            part,
            Controls.button(Texts.get("standard.select_page"), this::selectPage),
            Controls.label(Texts.get("standard.how"), Styles.TEXT_MUTED),
            Controls.spring(),
            export);
    bar.getStyleClass().add("night-tool-bar");
    tachogram.setPrefHeight(200);
    setTop(bar);
    setLeft(table);
    setCenter(new BorderPane(plots, tachogram, null, null, null));
    night.heart.beatsWanted.set(true);
    Changes.whileShown(
        this,
        this::refresh,
        night.heart.beats,
        night.review(),
        workspace.preferences.hfTopHz,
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
    Hypnogram hypnogram = night.review().get().hypnogram();
    HrvBands bands = workspace.preferences.hrvBands();
    Optional<Stretch> selected = selection.get();
    outcomes.request(
        () ->
            beats instanceof Beats.Ready ready
                ? measure(ready, hypnogram, bands, selected)
                : Outcome.absent(((Beats.Absent) beats).text()));
  }

  private Outcome measure(
      Beats.Ready beats, Hypnogram hypnogram, HrvBands bands, Optional<Stretch> selected) {
    RrSeries series = beats.series();
    Map<String, Hrv> parts = new LinkedHashMap<>();
    parts.put(Texts.get("standard.night"), Hrv.of(series, series.span(), bands));
    Hrv.byStage(series, series.span(), hypnogram, bands)
        .forEach((stage, hrv) -> parts.put(stage.id(), hrv));
    Panel panel = Tachogram.ofNight(series, night.clock).headed(beats.lead().label());
    if (selected.isPresent()) {
      Stretch stretch = selected.get();
      parts.put(Texts.get("standard.selection"), Hrv.of(series, stretch, bands));
      String name =
          Texts.get(
              "standard.selected",
              night.clock.clock(stretch.fromSeconds()),
              night.clock.clock(stretch.toSeconds()));
      panel =
          panel.with(
              new Span(
                  name, stretch.fromSeconds(), stretch.toSeconds(), Ink.ORANGE, Marking.SHADED));
    }
    return new Outcome(parts, bands, Figure.stacked(series.rateWarning().orElse(""), panel));
  }

  private void show(Outcome outcome) {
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
