package rouse.ui.view.traces;

import java.util.Collection;
import java.util.Comparator;
import rouse.signal.Envelope;
import rouse.study.ChannelKind;
import rouse.study.Desaturation;
import rouse.study.montage.Derivation;
import rouse.study.montage.Flaw;
import rouse.ui.model.Hue;
import rouse.ui.model.Lane;
import rouse.ui.model.Page;
import rouse.ui.model.Texts;
import rouse.ui.view.plot.Ink;
import rouse.ui.view.plot.Lettering.Face;
import rouse.ui.view.plot.Surface;
import rouse.ui.view.plot.Surface.Anchor;

/** Draws one trace with its guide, flaws and numbers. */
record LanePainter(Surface surface, PageLayout.Pane pane, PageLayout.Row row) {
  /** Slow waves count from this size, peak to peak. */
  private static final double GUIDE_MICROVOLTS = 75;

  private static final double NUMBER_SPACING = 64;

  /** What lies beneath the trace. */
  void drawGround(boolean guide) {
    Lane lane = row.lane();
    if (guide
        && lane.trace().kind() == ChannelKind.EEG
        && lane.unit().equals(Derivation.MICROVOLTS)) {
      for (int side = -1; side <= 1; side += 2) {
        double y = row.y(lane.scale().centre() + side * GUIDE_MICROVOLTS / 2);
        if (y > pane.top() && y < pane.bottom()) {
          surface.dashed(0, y, surface.width(), y + 1, Ink.SKY);
        }
      }
    }
    double named = Double.NEGATIVE_INFINITY;
    for (Flaw flaw :
        lane.flaws().stream().sorted(Comparator.comparingDouble(Flaw::fromSeconds)).toList()) {
      double left = Math.max(0, x(flaw.fromSeconds()));
      double right = Math.min(surface.width(), x(flaw.toSeconds()));
      if (left < right) {
        Ink ink = flaw.kind() == Flaw.Kind.CLIPPED ? Ink.RED : Ink.GREY;
        surface.hatch(left, row.top() + 1, right, row.bottom() - 1, ink, 0.5);
        surface.fill(left, row.bottom() - 3, right, row.bottom() - 1, ink, 1);
        boolean room = right - left > 40 || lane.page().seconds() <= 60;
        if (room && left > named + surface.width() / 4) {
          named =
              surface.text(
                  Texts.of("flaw", flaw.kind()),
                  left + 3,
                  row.bottom() - 11,
                  Anchor.LEFT,
                  Face.SMALL,
                  ink);
        }
      }
    }
  }

  /**
   * A wave may reach into the neighbouring rows; a snore, or a level such as SpO2, keeps to its
   * own.
   */
  void drawTrace(Collection<Desaturation> falls) {
    Lane lane = row.lane();
    ChannelKind kind = lane.trace().kind();
    boolean level = row.isLevel();
    double reach =
        level || kind == ChannelKind.SNORE
            ? 0
            : row.height() * (lane.page().seconds() > 600 ? 0 : 1);
    double top = Math.max(pane.top(), row.top() - reach);
    double bottom = Math.min(pane.bottom(), row.bottom() + reach);
    Ink ink = Ink.of(Hue.of(lane.trace()));
    surface.stroke(lane.envelope(), row.y(0), row.heightPerUnit(), top, bottom, level, ink);
    if (kind == ChannelKind.SPO2) {
      DesaturationPainter marks = new DesaturationPainter(surface, row, falls);
      drawNumbers(ink, marks);
      marks.draw();
    }
  }

  /** The lowest value of each stretch, which is what matters of a saturation. */
  private void drawNumbers(Ink ink, DesaturationPainter marks) {
    Lane lane = row.lane();
    Page page = lane.page();
    Envelope envelope = lane.envelope();
    double step = TimeAxis.step(page, surface.width(), NUMBER_SPACING / 2);
    step *= x(step) - x(0) < NUMBER_SPACING ? 2 : 1;
    for (long n = (long) Math.ceil(page.startSeconds() / step);
        (n + 0.8) * step <= page.endSeconds();
        n++) {
      float lowest = Float.POSITIVE_INFINITY;
      for (int c = lane.columnAt(n * step); c < lane.columnAt((n + 1) * step); c++) {
        lowest = Math.min(lowest, envelope.low(c));
      }
      if (Float.isFinite(lowest) && !marks.covers(x((n + 0.5) * step))) {
        double y = Math.max(row.top(), Math.min(row.bottom(), row.y(lowest)));
        String number = lowest > 1 ? Integer.toString(Math.round(lowest)) : Texts.number(lowest);
        surface.text(
            number,
            x((n + 0.5) * step),
            y < row.middle() ? y + 9 : y - 8,
            Anchor.CENTRE,
            Face.SMALL,
            ink);
      }
    }
  }

  private double x(double seconds) {
    return row.lane().page().x(seconds, surface.width());
  }
}
