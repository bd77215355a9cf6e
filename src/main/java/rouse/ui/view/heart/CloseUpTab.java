package rouse.ui.view.heart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.layout.BorderPane;
import rouse.figure.Axis;
import rouse.figure.Figure;
import rouse.heart.HrvBands;
import rouse.heart.ResponseWindow;
import rouse.hrv.locked.Alignment;
import rouse.hrv.locked.ArousalNumbers;
import rouse.hrv.plots.CloseUpFigure;
import rouse.io.BadFileException;
import rouse.signal.CohenDistribution;
import rouse.signal.Kernel;
import rouse.study.ChannelKind;
import rouse.study.Event;
import rouse.study.montage.Trace;
import rouse.ui.controller.Navigator;
import rouse.ui.model.Beats;
import rouse.ui.model.Excerpt.Subject;
import rouse.ui.model.HeartMap;
import rouse.ui.model.Night;
import rouse.ui.model.Origin;
import rouse.ui.model.Page;
import rouse.ui.model.Smoothing;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.service.ExcerptReader;
import rouse.ui.service.Latest;
import rouse.ui.view.figure.FigurePane;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.SettingsColumn;
import rouse.ui.view.kit.SmoothingDials;

/** The selected event, or else the page: its signals, their map and its band powers. */
final class CloseUpTab extends BorderPane {
  private static final ResponseWindow WINDOW = ResponseWindow.PAPER;
  private static final double WINDOW_SECONDS = WINDOW.beforeSeconds() + WINDOW.afterSeconds();
  private static final Beats NOT_NEEDED = new Beats.Absent("");

  private final Workspace workspace;
  private final Night night;
  private final Latest<Figure> figures;
  private final CheckBox followPage = new CheckBox(Texts.get("closeup.follow"));
  private final CheckBox analytic = new CheckBox(Texts.get("heart.analytic"));
  private final ObjectProperty<Smoothing> smoothing = new SimpleObjectProperty<>(Smoothing.PAPER);
  private final ChoiceBox<Optional<Trace>> source =
      Controls.choice(List.of(), eeg -> eeg.map(Trace::label).orElse(Texts.get("closeup.rr")));
  private final ChoiceBox<Double> length = Controls.choice(List.of(), Texts::length);
  private final ChoiceBox<List<Kernel>> kernels =
      Controls.choice(
          Stream.concat(
                  Stream.of(Kernel.values()).map(List::of), Stream.of(List.of(Kernel.values())))
              .toList(),
          some -> some.size() == 1 ? Texts.of("kernel", some.get(0)) : Texts.get("closeup.all"));
  private ExcerptReader reader;
  private List<Object> numbered = List.of();
  private Optional<ArousalNumbers> numbers = Optional.empty();

  CloseUpTab(Workspace workspace, Night night) {
    this.workspace = workspace;
    this.night = night;
    reader = new ExcerptReader(night.recording(), night.mainsHz);
    FigurePane pane = new FigurePane("one-arousal", workspace.notices);
    figures =
        new Latest<>(
            "rouse-maps",
            pane::show,
            failure -> pane.show(Figure.absent(BadFileException.describe(failure))));
    setLeft(settings());
    setCenter(pane);
    Changes.whileShown(this, this::offerSources, night.montage, night.kinds);
    Changes.whileShown(this, this::offerLengths, night.viewport.page());
    Changes.whileShown(
        this,
        this::refresh,
        night.heart.map,
        night.focus.selected,
        night.heart.beats,
        night.viewport.page(),
        workspace.preferences.bands,
        workspace.arousalStudy().alignment,
        followPage.selectedProperty(),
        source.valueProperty(),
        kernels.valueProperty(),
        analytic.selectedProperty(),
        smoothing);
  }

  private SettingsColumn settings() {
    followPage.setId("follow-page");
    source.setId("map-source");
    source.setValue(Optional.empty());
    kernels.setId("map-kernels");
    kernels.setValue(List.of(workspace.preferences.kernel.get()));
    analytic.setId("map-analytic");
    analytic.selectedProperty().bindBidirectional(workspace.preferences.analytic);
    length.setId("map-length");
    length.setOnAction(
        action -> {
          if (length.getValue() != null
              && length.getValue() != night.viewport.page().get().seconds()) {
            followPage.setSelected(true);
            new Navigator(night).setLength(length.getValue());
          }
        });
    SettingsColumn column = new SettingsColumn();
    column.section(
        "closeup.arousal", Controls.row(step("closeup.previous", -1), step("closeup.next", 1)));
    column.section(
        "toolbar.page",
        Controls.row(
            Controls.button(Texts.get("closeup.earlier"), () -> turn(-1)),
            Controls.button(Texts.get("closeup.later"), () -> turn(1))),
        length,
        followPage);
    column.section("closeup.map", source, kernels, analytic, new SmoothingDials(smoothing));
    return column;
  }

  private Button step(String key, int direction) {
    return Controls.button(
        Texts.get(key),
        () -> {
          followPage.setSelected(false);
          boolean found = new Navigator(night).stepArousal(direction);
          workspace.notices.hint().set(found ? "" : Texts.get("closeup.no_more"));
        });
  }

  private void turn(int pages) {
    followPage.setSelected(true);
    night.viewport.turn(pages);
  }

  private void offerSources() {
    reader = new ExcerptReader(night.recording(), night.mainsHz);
    Optional<Trace> before = eeg();
    List<Optional<Trace>> sources = new ArrayList<>(List.of(Optional.empty()));
    night.montage.get().traces().stream()
        .filter(trace -> trace.kind() == ChannelKind.EEG)
        .forEach(trace -> sources.add(Optional.of(trace)));
    source.getItems().setAll(sources);
    source.setValue(sources.contains(before) ? before : Optional.empty());
  }

  private void offerLengths() {
    double seconds = night.viewport.page().get().seconds();
    List<Double> lengths =
        Stream.concat(night.viewport.lengths().stream(), Stream.of(seconds))
            .distinct()
            .sorted()
            .toList();
    if (!lengths.equals(length.getItems())) {
      length.setValue(null);
      length.getItems().setAll(lengths);
    }
    length.setValue(seconds);
  }

  /** The box has no value while its items are being replaced. */
  private Optional<Trace> eeg() {
    return source.getValue() == null ? Optional.empty() : source.getValue();
  }

  private void refresh() {
    Optional<Event> event = night.focus.selected.get().filter(e -> !followPage.isSelected());
    HeartMap heart = night.heart.map.get();
    if (event.isPresent() && isOnItsWay(event.get(), heart)) {
      return;
    }
    night.heart.beatsWanted.set(true);
    Subject subject = event.map(e -> around(e, heart)).orElseGet(this::page);
    ExcerptReader excerpts = reader;
    HrvBands bands = workspace.preferences.bands.getValue();
    Alignment alignment = workspace.arousalStudy().alignment.get().with(bands);
    List<CohenDistribution> shown = kernels.getValue().stream().map(smoothing.get()::with).toList();
    Beats beats = night.heart.beats.get();
    figures.request(
        () -> {
          List<String> lead = new ArrayList<>();
          if (night.origin instanceof Origin.Demo) {
            lead.add(Texts.get("demo.badge") + ".");
          }
          if (event.isPresent() && beats instanceof Beats.Ready ready) {
            numbers(ready, event.get(), alignment)
                .map(CloseUpFigure::describe)
                .ifPresent(lead::add);
          }
          return new CloseUpFigure(
                  excerpts.closeUp(subject),
                  time(subject),
                  subject.zeroSeconds().orElse(0.0),
                  bands)
              .of(shown, lead);
        });
  }

  /** On the maps' thread. The last are kept, so that a slider costs only its maps. */
  private Optional<ArousalNumbers> numbers(Beats.Ready beats, Event event, Alignment alignment) {
    List<Object> key = List.of(beats, event, alignment);
    if (!key.equals(numbered)) {
      numbered = key;
      numbers = ArousalNumbers.of(beats.series(), event, alignment);
    }
    return numbers;
  }

  private Axis time(Subject subject) {
    return subject
        .zeroSeconds()
        .map(
            zero ->
                Axis.of(
                    Texts.get("heart.axis", night.clock.clock(zero)),
                    -WINDOW.beforeSeconds(),
                    WINDOW.afterSeconds()))
        .orElseGet(() -> ClockMarks.over(subject.span(), night.clock));
  }

  /** The response is worked out in the background, and so follows the selection a moment later. */
  private static boolean isOnItsWay(Event event, HeartMap heart) {
    return heart instanceof HeartMap.Ready map
        ? !map.event().equals(event)
        : heart.equals(new HeartMap.Absent(Texts.get("heart.select")));
  }

  private Subject around(Event event, HeartMap heart) {
    double zero =
        heart instanceof HeartMap.Ready map
            ? map.response().referenceSeconds()
            : event.onsetSeconds();
    return new Subject(
        new Page(zero - WINDOW.beforeSeconds(), WINDOW_SECONDS),
        new Page(event.onsetSeconds(), event.durationSeconds()),
        Optional.of(heart),
        NOT_NEEDED,
        eeg(),
        analytic.isSelected());
  }

  /** A page of RR intervals is too short to show LF, so it is shown with what lies around it. */
  private Subject page() {
    Page page = night.viewport.page().get();
    Page span = page;
    if (eeg().isEmpty() && page.seconds() < WINDOW_SECONDS) {
      double start = page.middleSeconds() - WINDOW_SECONDS / 2;
      double latest = night.durationSeconds() - WINDOW_SECONDS;
      span = new Page(Math.max(0, Math.min(start, latest)), WINDOW_SECONDS);
    }
    return new Subject(
        span, page, Optional.empty(), night.heart.beats.get(), eeg(), analytic.isSelected());
  }
}
