package rouse.ui.view.traces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import rouse.signal.DominantFrequency;
import rouse.ui.model.Lane;
import rouse.ui.model.Texts;
import rouse.ui.view.plot.Ink;
import rouse.ui.view.plot.Lettering.Face;
import rouse.ui.view.plot.Surface;

/** A measured stretch of one trace: its duration, peak-to-peak amplitude and chief frequency. */
record Ruler(int row, double fromSeconds, double toSeconds) {
  private static final int MOST_SAMPLES_ANALYSED = 1 << 14;

  void draw(Surface surface, PageLayout.Row shown) {
    Lane lane = shown.lane();
    double left = lane.page().x(fromSeconds, surface.width());
    double right = lane.page().x(toSeconds, surface.width());
    double[] samples = lane.samplesBetween(fromSeconds, toSeconds);
    DoubleSummaryStatistics range = extremes(lane, samples);
    List<String> readings = new ArrayList<>();
    readings.add(Texts.get("length.seconds", Texts.number(toSeconds - fromSeconds)));
    double top = shown.top();
    double bottom = shown.bottom();
    if (range.getCount() > 0) {
      readings.add(
          Texts.get(
              "ruler.amplitude", Texts.quantity(range.getMax() - range.getMin(), lane.unit())));
      top =
          Math.max(
              PageLayout.TRACK_BOTTOM, Math.min(shown.y(range.getMin()), shown.y(range.getMax())));
      bottom =
          Math.min(surface.height(), Math.max(shown.y(range.getMin()), shown.y(range.getMax())));
    }
    if (samples.length <= MOST_SAMPLES_ANALYSED) {
      DominantFrequency.hz(samples, lane.rateHz())
          .ifPresent(hz -> readings.add(Texts.get("ruler.frequency", Texts.number(hz))));
    }
    surface.fill(left, top, right, bottom, Ink.ACCENT, 0.12);
    surface.across(top, left, right, Ink.ACCENT);
    surface.across(bottom, left, right, Ink.ACCENT);
    surface.down(left, top, bottom, Ink.ACCENT);
    surface.down(right, top, bottom, Ink.ACCENT);
    surface.tag(String.join(" · ", readings), left, top - 9, Face.NORMAL, Ink.PAPER, Ink.ACCENT);
  }

  private DoubleSummaryStatistics extremes(Lane lane, double[] samples) {
    DoubleSummaryStatistics range =
        Arrays.stream(samples).filter(Double::isFinite).summaryStatistics();
    for (int c = lane.columnAt(fromSeconds);
        samples.length == 0 && c <= lane.columnAt(toSeconds);
        c++) {
      if (!lane.envelope().isEmpty(c)) {
        range.accept(lane.envelope().low(c));
        range.accept(lane.envelope().high(c));
      }
    }
    return range;
  }
}
