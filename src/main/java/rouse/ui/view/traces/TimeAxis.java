package rouse.ui.view.traces;

import java.util.Arrays;
import rouse.ui.model.Page;
import rouse.ui.model.WallClock;
import rouse.ui.view.plot.Ink;
import rouse.ui.view.plot.Lettering.Face;
import rouse.ui.view.plot.Surface;
import rouse.ui.view.plot.Surface.Anchor;

/** Grid lines and time labels at round steps of elapsed time. */
public final class TimeAxis {
  private static final double[] STEPS = {
    0.1, 0.2, 0.5, 1, 5, 10, 30, 60, 120, 300, 600, 1800, 3600, 7200, 21_600, 43_200, 86_400
  };
  private static final double GRID_SPACING = 22;
  private static final double LABEL_SPACING = 110;

  private TimeAxis() {}

  /** The smallest round number of seconds that takes at least the given room. */
  public static double step(Page page, double width, double spacing) {
    double least = page.seconds() * spacing / width;
    return Arrays.stream(STEPS).filter(step -> step >= least).findFirst().orElse(least);
  }

  /** Draws the pane's top row of the grid, to be {@linkplain Surface#extrude extruded}. */
  static void drawGrid(Surface surface, PageLayout.Pane pane) {
    Page page = pane.page();
    double step = step(page, surface.width(), GRID_SPACING);
    for (long n = (long) Math.ceil(page.startSeconds() / step); n * step < page.endSeconds(); n++) {
      double seconds = n * step;
      boolean epochBorder = step < 30 && Math.abs(Math.IEEEremainder(seconds, 30)) < 1e-6;
      surface.down(
          page.x(seconds, surface.width()),
          pane.top(),
          pane.top(),
          epochBorder ? Ink.RULE : Ink.GRID);
    }
  }

  /** Clock time over elapsed time, in the band under a pane. */
  static void drawLabels(
      Surface surface, PageLayout.Pane pane, WallClock clock, double durationSeconds) {
    Page page = pane.page();
    double top = pane.bottom();
    surface.fill(0, top, surface.width(), top + PageLayout.AXIS_HEIGHT, Ink.STRIP, 1);
    surface.across(top, 0, surface.width(), Ink.RULE);
    double step = step(page, surface.width(), LABEL_SPACING);
    double end =
        Math.min(page.endSeconds() - page.seconds() * 62 / surface.width(), durationSeconds);
    for (long n = (long) Math.ceil(page.startSeconds() / step - 1e-9); n * step <= end; n++) {
      double seconds = n * step;
      double x = page.x(seconds, surface.width());
      surface.down(x, top, top + 14, Ink.RULE);
      surface.text(
          step < 1 ? clock.precise(seconds) : clock.clock(seconds),
          x + 4,
          top + 9,
          Anchor.LEFT,
          Face.SMALL,
          Ink.TEXT);
      if (clock.isKnown()) {
        surface.text(
            WallClock.elapsed(seconds), x + 4, top + 22, Anchor.LEFT, Face.SMALL, Ink.MUTED);
      }
    }
  }
}
