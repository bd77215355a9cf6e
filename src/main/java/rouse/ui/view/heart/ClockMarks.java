package rouse.ui.view.heart;

import java.util.List;
import rouse.figure.Axis;
import rouse.ui.model.Page;
import rouse.ui.model.Texts;
import rouse.ui.model.WallClock;
import rouse.ui.view.traces.TimeAxis;

/** Ticks that give the seconds of a recording as the time of day. */
record ClockMarks(WallClock clock) implements Axis.Marks {
  @Override
  public List<Double> between(double low, double high, double step) {
    return Axis.multiples(TimeAxis.step(new Page(low, step), 1, 1), low, high);
  }

  @Override
  public String name(double seconds) {
    return seconds == Math.rint(seconds) ? clock.clock(seconds) : clock.precise(seconds);
  }

  static Axis over(Page span, WallClock clock) {
    return Axis.of(Texts.get("beats.time"), span.startSeconds(), span.endSeconds())
        .marked(new ClockMarks(clock));
  }
}
