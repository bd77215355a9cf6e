package rouse.ui.view.traces;

import java.util.Collection;
import java.util.List;
import rouse.study.Desaturation;
import rouse.ui.model.Texts;
import rouse.ui.view.plot.Ink;
import rouse.ui.view.plot.Lettering.Face;
import rouse.ui.view.plot.Surface;
import rouse.ui.view.plot.Surface.Anchor;

/** Marks the peak and the nadir of each desaturation on an SpO2 trace. */
record DesaturationPainter(Surface surface, PageLayout.Row row, Collection<Desaturation> falls) {
  private static final double LONGEST_PAGE_SECONDS = 600;

  /** How far the numbers reach beside their points. */
  private static final double NUMBER_WIDTH = 34;

  void draw() {
    for (Desaturation fall : shown()) {
      drawPoint(fall.peakSeconds(), fall.baselinePercent(), -1);
      drawPoint(fall.nadirSeconds(), fall.nadirPercent(), 1);
    }
  }

  /** Whether the trace's own number at x would stand among these. */
  boolean covers(double x) {
    return shown().stream()
        .anyMatch(
            fall ->
                x > x(fall.peakSeconds()) - NUMBER_WIDTH
                    && x < x(fall.nadirSeconds()) + NUMBER_WIDTH);
  }

  private List<Desaturation> shown() {
    return row.lane().page().seconds() > LONGEST_PAGE_SECONDS
        ? List.of()
        : falls.stream().filter(fall -> fall.dropPercent() > 0).toList();
  }

  private void drawPoint(double seconds, double percent, int side) {
    if (row.lane().page().contains(seconds)) {
      // Some files hold a fraction.
      double value = row.lane().scale().centre() > 2 ? percent : percent / 100;
      double x = x(seconds);
      double y = Math.max(row.top(), Math.min(row.bottom(), row.y(value)));
      surface.fill(x - 2, y - 2, x + 3, y + 3, Ink.RED, 1);
      surface.text(
          Texts.number(percent),
          x + 3 * side,
          y < row.middle() ? y + 9 : y - 8,
          side < 0 ? Anchor.RIGHT : Anchor.LEFT,
          Face.STRONG,
          Ink.RED);
    }
  }

  private double x(double seconds) {
    return row.lane().page().x(seconds, surface.width());
  }
}
