package rouse.ui.view.heart;

import java.util.Arrays;
import java.util.List;
import rouse.heart.RrSeries;
import rouse.ui.model.Page;
import rouse.ui.model.Texts;
import rouse.ui.model.WallClock;
import rouse.ui.view.figure.Axis;
import rouse.ui.view.figure.Layer.Curve;
import rouse.ui.view.figure.Layer.Marking;
import rouse.ui.view.figure.Layer.Span;
import rouse.ui.view.figure.Layer.Stroke;
import rouse.ui.view.figure.Panel;
import rouse.ui.view.plot.Ink;

/** The panel of the RR intervals over a stretch of the night, with what is left out of them. */
final class Tachogram {
  /** On a longer stretch, dots would hide the line. */
  private static final double DOTTED_SECONDS = 300;

  private Tachogram() {}

  static Axis time(Page span, WallClock clock) {
    return Axis.of(Texts.get("beats.time"), span.startSeconds(), span.endSeconds())
        .marked(new ClockMarks(clock));
  }

  static Panel of(RrSeries series, Page span, Axis time) {
    int[] beats = series.between(span.startSeconds(), span.endSeconds()).toArray();
    double[] seconds = Arrays.stream(beats).mapToDouble(series::seconds).toArray();
    double[] normal =
        Arrays.stream(beats)
            .mapToDouble(i -> series.isNormal(i) ? series.millis(i) : Double.NaN)
            .toArray();
    Panel panel =
        Panel.of(time, Axis.fitted(Texts.get("heart.rr")))
            .with(leftOut(series, span))
            .with(new Curve("", seconds, normal, Ink.BLUE, Stroke.THIN));
    int[] others =
        Arrays.stream(beats)
            .filter(i -> !series.isNormal(i) && !Double.isNaN(series.millis(i)))
            .toArray();
    if (others.length > 0) {
      panel =
          panel.with(
              new Curve(
                  Texts.get("beats.not_normal"),
                  Arrays.stream(others).mapToDouble(series::seconds).toArray(),
                  Arrays.stream(others).mapToDouble(series::millis).toArray(),
                  Ink.RED,
                  Stroke.DOTS));
    }
    return span.seconds() > DOTTED_SECONDS
        ? panel
        : panel.with(new Curve("", seconds, normal, Ink.BLUE, Stroke.DOTS));
  }

  static Panel ofNight(RrSeries series, WallClock clock) {
    Page night = new Page(0, series.span().toSeconds());
    return of(series, night, time(night, clock));
  }

  static List<Span> leftOut(RrSeries series, Page span) {
    return series.leftOut().stream()
        .filter(
            gap -> gap.toSeconds() > span.startSeconds() && gap.fromSeconds() < span.endSeconds())
        .map(
            gap ->
                new Span(
                    Texts.get("beats.left_out"),
                    gap.fromSeconds(),
                    gap.toSeconds(),
                    Ink.GREY,
                    Marking.HATCHED))
        .toList();
  }
}
