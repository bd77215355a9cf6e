package rouse.ui.view.overview;

import java.util.stream.DoubleStream;
import javafx.util.Subscription;
import rouse.ui.model.Night;
import rouse.ui.model.Page;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.plot.Ink;
import rouse.ui.view.plot.Lettering.Face;
import rouse.ui.view.plot.Plot;
import rouse.ui.view.plot.Surface;
import rouse.ui.view.plot.Surface.Anchor;
import rouse.ui.view.traces.Gutter;
import rouse.ui.view.traces.TimeAxis;

/**
 * A row of the overview, with its labels in the gutter. Each is a plot of its own, so that an edit
 * redraws only the row that it changes.
 */
abstract class OverviewRow extends Plot {
  static final double LEFT = Gutter.WIDTH;

  private static final double TICK_SPACING = 70;

  final Night night;
  private final double lowestHeight;
  private final double tallestHeight;

  /** The heights are those in a small and in a large window. */
  OverviewRow(String id, Night night, double lowestHeight, double tallestHeight) {
    this.night = night;
    this.lowestHeight = lowestHeight;
    this.tallestHeight = tallestHeight;
    setId("overview-" + id);
    setManaged(false);
  }

  /** Draws right of {@link #LEFT}; what spills into the gutter is covered. */
  abstract void drawData(Surface surface);

  abstract void drawLabels(Surface surface);

  /** Subscribes to what the row shows, other than the span. */
  abstract Subscription watchData();

  /** Whether the night has anything for this row. */
  boolean isWanted() {
    return true;
  }

  /** The height for a roominess from 0 to 1. */
  final double heightAt(double roominess) {
    return Math.rint(lowestHeight + roominess * (tallestHeight - lowestHeight));
  }

  @Override
  protected final Subscription watch() {
    return watchData().and(Changes.of(this::invalidate, night.zoom.span()));
  }

  @Override
  protected final void draw(Surface surface) {
    surface.clear(Ink.PAPER);
    for (double seconds : ticks()) {
      surface.down(x(seconds), 0, surface.height(), Ink.GRID);
    }
    drawData(surface);
    surface.fill(0, 0, LEFT, surface.height(), Ink.STRIP, 1);
    drawLabels(surface);
    surface.down(LEFT - 1, 0, surface.height(), Ink.RULE);
    surface.across(floor(), 0, surface.width(), Ink.RULE);
  }

  final Page span() {
    return night.zoom.span().get();
  }

  final double x(double seconds) {
    return LEFT + span().x(seconds, getWidth() - LEFT);
  }

  final double time(double x) {
    return span().time(x - LEFT, getWidth() - LEFT);
  }

  /** The top of the rule under the row. */
  final double floor() {
    return getHeight() - 1;
  }

  final double tickSeconds() {
    return TimeAxis.step(span(), Math.max(1, getWidth() - LEFT), TICK_SPACING);
  }

  /** The round clock times in the span, as seconds of the recording. */
  final double[] ticks() {
    double step = tickSeconds();
    double offset = night.clock.startSeconds();
    double first = Math.ceil((span().startSeconds() + offset) / step) * step - offset;
    return DoubleStream.iterate(first, t -> t < span().endSeconds(), t -> t + step).toArray();
  }

  final void title(Surface surface, String words) {
    surface.text(words, 8, floor() / 2, Anchor.LEFT, Face.SMALL, Ink.TEXT);
  }

  /** Writes a mark of the row's scale at the gutter's right edge. */
  final void mark(Surface surface, String words, double y) {
    surface.text(words, LEFT - 5, y, Anchor.RIGHT, Face.TINY, Ink.MUTED);
  }

  /** Says why the row is empty. */
  final void remark(Surface surface, String words) {
    surface.text(words, LEFT + 8, floor() / 2, Anchor.LEFT, Face.SMALL, Ink.MUTED);
  }
}
