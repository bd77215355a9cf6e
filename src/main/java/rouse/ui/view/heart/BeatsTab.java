package rouse.ui.view.heart;

import atlantafx.base.theme.Styles;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import rouse.figure.Figure;
import rouse.heart.BeatDetector;
import rouse.heart.BeatFlag;
import rouse.heart.RrSeries;
import rouse.io.BadFileException;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.ui.controller.HeartEditor;
import rouse.ui.controller.Navigator;
import rouse.ui.model.Beats;
import rouse.ui.model.Night;
import rouse.ui.model.Page;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.service.Latest;
import rouse.ui.view.figure.FigurePane;
import rouse.ui.view.figure.PointerReading;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.SettingsColumn;

/** The R peaks of a page, to check and to correct. */
final class BeatsTab extends BorderPane {
  private static final double NUDGE_SECONDS = 0.005;
  private static final double SNAP_SECONDS = 0.06;
  private static final double GRIP_PIXELS = 8;

  /** A missed beat lies near the middle of the interval that spans it. */
  private static final double MIDDLE_SHARE = 0.1;

  private final Workspace workspace;
  private final Night night;
  private final HeartEditor editor;
  private final FigurePane pane;
  private final Latest<Figure> figures;
  private final Latest<Runnable> snapping;
  private final ChoiceBox<String> lead = Controls.choice(List.of(), label -> label);
  private final Label about = Controls.paragraph("");
  private final VBox actions = new VBox(6);

  /** The selected beat's time; NaN for none. */
  private final ObjectProperty<Double> selected = new SimpleObjectProperty<>(Double.NaN);

  private boolean offering;
  private double pressedAcross;

  BeatsTab(Workspace workspace, Night night) {
    this.workspace = workspace;
    this.night = night;
    editor = new HeartEditor(workspace, night);
    pane = new FigurePane("beats", workspace.notices);
    figures = new Latest<>("rouse-beats", pane::show, this::fail);
    snapping = new Latest<>("rouse-peaks", Runnable::run, this::fail);
    pane.addEventHandler(
        MouseEvent.MOUSE_PRESSED, mouse -> pane.under(mouse).ifPresent(this::press));
    pane.addEventHandler(
        MouseEvent.MOUSE_RELEASED,
        mouse -> pane.under(mouse).filter(BeatsTab::isOnPage).ifPresent(at -> release(at, mouse)));
    addEventHandler(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.DELETE || key.getCode() == KeyCode.BACK_SPACE) {
            selectedBeat().ifPresent(beat -> editor.deleteBeat(selected.get()));
          }
        });
    setLeft(settings());
    setCenter(pane);
    night.heart.beatsWanted.set(true);
    Changes.whileShown(this, this::offerLeads, night.heart.beats, night.kinds);
    Changes.whileShown(this, this::refresh, night.heart.beats, night.viewport.page(), selected);
  }

  private SettingsColumn settings() {
    lead.setId("beats-lead");
    lead.valueProperty()
        .subscribe(
            (before, now) -> {
              if (!offering && now != null) {
                editor.chooseLead(now);
                offerLeads();
              }
            });
    about.setId("beat-about");
    Navigator navigator = new Navigator(night);
    actions
        .getChildren()
        .addAll(
            Controls.row(
                onBeat("beats.nudge_earlier", t -> move(t, t - NUDGE_SECONDS)),
                onBeat("beats.nudge_later", t -> move(t, t + NUDGE_SECONDS))),
            Controls.row(
                onBeat("beats.normal", t -> editor.labelBeat(t, true)),
                onBeat("beats.ectopic", t -> editor.labelBeat(t, false))),
            Controls.row(
                onBeat("beats.delete", editor::deleteBeat),
                onBeat("beats.add_before", this::addBefore)));
    SettingsColumn column = new SettingsColumn();
    column.section("beats.lead", lead);
    column.section(
        "toolbar.page",
        Controls.pair(
            "closeup.earlier",
            () -> night.viewport.turn(-1),
            "closeup.later",
            () -> night.viewport.turn(1)),
        Controls.pair(
            "beats.shorter",
            () -> navigator.stepLength(-1),
            "beats.longer",
            () -> navigator.stepLength(1)));
    column.section(
        "beats.flagged",
        Controls.pair(
            "beats.previous_flag", () -> step(-1, true), "beats.next_flag", () -> step(1, true)));
    column.section(
        "beats.beat",
        Controls.pair("beats.previous", () -> step(-1, false), "beats.next", () -> step(1, false)),
        actions,
        about,
        Controls.paragraph(Texts.get("beats.how"), Styles.TEXT_MUTED));
    return column;
  }

  private Button onBeat(String key, DoubleConsumer action) {
    return Controls.wideButton(key, () -> action.accept(selected.get()));
  }

  /** Any channel that is fast enough, since an ECG is not always labelled as one. */
  private void offerLeads() {
    offering = true;
    lead.getItems()
        .setAll(
            night.recording().channels().stream()
                .filter(
                    c ->
                        c.kind() == ChannelKind.ECG
                            || BeatDetector.rateError(c.signal().rateHz()).isEmpty())
                .sorted(Comparator.comparing(c -> c.kind() != ChannelKind.ECG))
                .map(Channel::label)
                .toList());
    lead.setValue(
        ready().map(beats -> beats.lead().label()).orElse(night.scoring.get().heart().lead()));
    offering = false;
  }

  private void refresh() {
    actions.setDisable(selectedBeat().isEmpty());
    about.setText(selectedBeat().map(this::describe).orElse(Texts.get("beats.none_selected")));
    Beats beats = night.heart.beats.get();
    Page page = night.viewport.page().get();
    double seconds = selected.get();
    figures.request(
        () ->
            beats instanceof Beats.Ready found
                ? new BeatsFigure(found, page, seconds, night.clock).make()
                : Figure.absent(((Beats.Absent) beats).text()));
  }

  private String describe(int beat) {
    RrSeries series = series();
    return Texts.get(
        "beats.about",
        night.clock.precise(series.seconds(beat)),
        Texts.number(series.millis(beat)),
        Texts.of("beats.flag", series.flag(beat)));
  }

  /** Only the panel of the whole night has a heading. */
  private static boolean isOnPage(PointerReading at) {
    return at.axes().panel().heading().isEmpty();
  }

  private void press(PointerReading at) {
    pane.requestFocus();
    pressedAcross = at.across();
    double seconds = at.axes().xAt(at.across());
    if (isOnPage(at)) {
      double reach = at.axes().xAt(at.across() + GRIP_PIXELS) - seconds;
      selected.set(
          ready().stream()
              .map(Beats.Ready::series)
              .flatMap(
                  series ->
                      series.between(seconds - reach, seconds + reach).mapToObj(series::seconds))
              .min(Comparator.comparingDouble(beat -> Math.abs(beat - seconds)))
              .orElse(Double.NaN));
    } else {
      selected.set(Double.NaN);
      night.viewport.goTo(seconds);
    }
  }

  private void release(PointerReading at, MouseEvent mouse) {
    double seconds = at.axes().xAt(at.across());
    double from = selected.get();
    if (night.viewport.page().get().seconds() > BeatsFigure.LONGEST_ECG_SECONDS
        || mouse.getButton() != MouseButton.PRIMARY) {
      return;
    }
    if (Double.isNaN(from) && mouse.getClickCount() == 2) {
      snap(seconds, SNAP_SECONDS, this::add);
    } else if (!Double.isNaN(from) && Math.abs(pressedAcross - at.across()) > GRIP_PIXELS / 2) {
      snap(seconds, SNAP_SECONDS, to -> move(from, to));
    }
  }

  private void addBefore(double seconds) {
    int beat = series().firstFrom(seconds);
    double interval = series().millis(beat) / 1000;
    if (Double.isNaN(interval)) {
      workspace.notices.hint().set(Texts.get("beats.no_interval"));
    } else {
      snap(seconds - interval / 2, MIDDLE_SHARE * interval, this::add);
    }
  }

  private void snap(double seconds, double reachSeconds, DoubleConsumer then) {
    ready()
        .ifPresent(
            beats ->
                snapping.request(
                    () -> {
                      double peak =
                          BeatDetector.peakNear(beats.lead().signal(), seconds, reachSeconds);
                      return () -> then.accept(peak);
                    }));
  }

  private void add(double seconds) {
    editor.addBeat(seconds);
    selected.set(seconds);
  }

  private void move(double fromSeconds, double toSeconds) {
    editor.moveBeat(fromSeconds, toSeconds);
    selected.set(toSeconds);
  }

  private void step(int direction, boolean onlyFlagged) {
    if (ready().isEmpty()) {
      return;
    }
    RrSeries series = series();
    Page page = night.viewport.page().get();
    int start =
        selectedBeat()
            .map(beat -> beat + direction)
            .orElse(
                direction > 0
                    ? series.firstFrom(page.startSeconds())
                    : series.firstFrom(page.endSeconds()) - 1);
    OptionalInt found =
        IntStream.iterate(start, i -> i >= 0 && i < series.beats(), i -> i + direction)
            .filter(beat -> !onlyFlagged || series.flag(beat) != BeatFlag.NONE)
            .findFirst();
    workspace.notices.hint().set(found.isPresent() ? "" : Texts.get("beats.no_more"));
    found.ifPresent(
        beat -> {
          selected.set(series.seconds(beat));
          if (!page.contains(series.seconds(beat))) {
            night.viewport.centreOn(series.seconds(beat), page.seconds());
          }
        });
  }

  /** A beat that is out of sight is not selected, so that nobody edits it unawares. */
  private Optional<Integer> selectedBeat() {
    double seconds = selected.get();
    return ready()
        .filter(beats -> night.viewport.page().get().contains(seconds))
        .flatMap(
            beats -> beats.series().between(seconds, Math.nextUp(seconds)).boxed().findFirst());
  }

  private Optional<Beats.Ready> ready() {
    return night.heart.beats.get() instanceof Beats.Ready beats
        ? Optional.of(beats)
        : Optional.empty();
  }

  private RrSeries series() {
    return ready().orElseThrow().series();
  }

  private void fail(UncheckedIOException failure) {
    pane.show(Figure.absent(BadFileException.describe(failure)));
  }
}
