package rouse.ui.view.traces;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.util.Subscription;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Status;
import rouse.ui.model.FeatureStudy;
import rouse.ui.model.Night;
import rouse.ui.model.Page;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.plot.Ink;
import rouse.ui.view.plot.Lettering.Face;
import rouse.ui.view.plot.Pen;
import rouse.ui.view.plot.Plot;
import rouse.ui.view.plot.Surface;
import rouse.ui.view.plot.Surface.Anchor;

/** One feature under the traces, on their time axis and on one scale for the whole night. */
public final class FeatureTrack extends Plot {
  private static final double HEIGHT = 72;
  private static final double PADDING = 7;

  /** So many values set the scale, of which this share at each end is beyond it. */
  private static final int SCALE_SAMPLES = 5000;

  private static final double TAIL = 0.002;

  private final Night night;
  private final FeatureStudy study;
  private final TracePlot traces;
  private final Button close = Controls.button("", this::close);
  private double[] values = {};
  private int stepSeconds = 1;
  private double low;
  private double high;

  public FeatureTrack(Night night, TracePlot traces) {
    this.night = night;
    this.traces = traces;
    study = night.heart.featureStudy;
    setId("feature-track");
    setPrefHeight(HEIGHT);
    close.setId("feature-track-close");
    close.setGraphic(new FontIcon(Feather.X));
    close.setAccessibleText(Texts.get("explorer.untrack"));
    close.setTooltip(new Tooltip(Texts.get("explorer.untrack")));
    close.setFocusTraversable(false);
    close.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON, Styles.SMALL);
    close.relocate(2, HEIGHT - 25);
    getChildren().add(close);
  }

  @Override
  protected Subscription watch() {
    read();
    return Subscription.combine(
        Changes.of(this::read, study.features, study.tracked),
        Changes.of(
            this::invalidate,
            night.display.frame,
            night.review(),
            night.focus.cursor,
            traces.widthProperty()));
  }

  @Override
  protected void draw(Surface surface) {
    surface.clear(Ink.PAPER);
    // Of two panes, it follows the one whose time axis it stands under.
    Optional<Page> page =
        traces.sheet().map(PageLayout::panes).map(all -> all.get(all.size() - 1).page());
    if (study.features.get() instanceof FeatureStudy.Absent absent) {
      surface.text(absent.text(), Gutter.WIDTH + 8, HEIGHT / 2, Anchor.LEFT, Face.SMALL, Ink.MUTED);
    } else {
      page.ifPresent(shown -> drawPage(surface, shown));
    }
    drawGutter(surface);
    surface.across(0, 0, surface.width(), Ink.RULE);
  }

  private void close() {
    study.tracked.set(Optional.empty());
  }

  private void read() {
    values = new double[0];
    if (study.features.get() instanceof FeatureStudy.Ready ready) {
      int column = ready.source().names().indexOf(study.tracked.get().orElse(""));
      stepSeconds = ready.source().stepSeconds();
      values =
          ready.rows().stream()
              .filter(row -> column >= 0)
              .mapToDouble(row -> row[column])
              .toArray();
    }
    double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
    double[] sample = new double[Math.min(known.length, SCALE_SAMPLES)];
    Arrays.setAll(sample, i -> known[(int) ((long) i * known.length / sample.length)]);
    Arrays.sort(sample);
    int beyond = (int) (TAIL * sample.length);
    low = sample.length == 0 ? Double.NaN : sample[beyond];
    high = sample.length == 0 ? Double.NaN : sample[sample.length - 1 - beyond];
    high = high == low ? low + 1 : high;
    invalidate();
  }

  private void drawPage(Surface surface, Page page) {
    for (Event event : night.review().get().on(page)) {
      if (event.type() == EventType.AROUSAL && event.status() != Status.REJECTED) {
        Ink ink = event.status() == Status.PENDING ? Ink.ORANGE : Ink.GREEN;
        surface.fill(
            x(page, event.onsetSeconds()), 0, x(page, event.endSeconds()), HEIGHT, ink, 0.15);
      }
    }
    int from = Math.max(0, (int) (page.startSeconds() / stepSeconds) - 1);
    int to = Math.min(values.length, (int) (page.endSeconds() / stepSeconds) + 2);
    double scale = 1 / surface.pixel();
    double[] xs = new double[Math.max(0, to - from)];
    double[] ys = new double[xs.length];
    Arrays.setAll(xs, i -> scale * x(page, (from + i + 0.5) * stepSeconds));
    Arrays.setAll(ys, i -> scale * y(values[from + i]));
    Pen pen = surface.pen(Gutter.WIDTH, 0, Gutter.WIDTH + traces.getWidth(), HEIGHT);
    pen.line(xs, ys, (xs.length > traces.getWidth() ? 0.9 : 1.5) * scale);
    pen.ink(surface.argb(Ink.BLUE), 1);
    night
        .focus
        .cursor
        .get()
        .ifPresent(seconds -> surface.down(x(page, seconds), 0, HEIGHT, Ink.ACCENT));
    if (Arrays.stream(ys).noneMatch(Double::isFinite)) {
      surface.text(
          Texts.get("explorer.no_values_here"),
          Gutter.WIDTH + 8,
          HEIGHT / 2,
          Anchor.LEFT,
          Face.SMALL,
          Ink.MUTED);
    }
  }

  private void drawGutter(Surface surface) {
    double right = Gutter.WIDTH - 6;
    surface.fill(0, 0, Gutter.WIDTH, HEIGHT, Ink.STRIP, 1);
    surface.down(Gutter.WIDTH - 1, 0, HEIGHT, Ink.RULE);
    String name = surface.fitted(study.tracked.get().orElse(""), Face.SMALL, Gutter.WIDTH - 10);
    surface.text(name, 8, 26, Anchor.LEFT, Face.SMALL, Ink.BLUE);
    surface.text(Texts.number(high), right, PADDING + 2, Anchor.RIGHT, Face.SMALL, Ink.MUTED);
    surface.text(
        Texts.number(low), right, HEIGHT - PADDING - 1, Anchor.RIGHT, Face.SMALL, Ink.MUTED);
    int pointed = (int) Math.floor(night.focus.cursor.get().orElse(-1) / stepSeconds);
    if (pointed >= 0 && pointed < values.length) {
      surface.text(Texts.number(values[pointed]), 8, 41, Anchor.LEFT, Face.STRONG, Ink.TEXT);
    }
  }

  private double x(Page page, double seconds) {
    return Gutter.WIDTH + page.x(seconds, traces.getWidth());
  }

  /** A value beyond the scale is drawn at the edge. */
  private double y(double value) {
    double y = HEIGHT - PADDING - (value - low) / (high - low) * (HEIGHT - 2 * PADDING);
    return Math.max(2, Math.min(HEIGHT - 1, y));
  }
}
