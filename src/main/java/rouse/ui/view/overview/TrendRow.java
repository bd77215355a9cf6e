package rouse.ui.view.overview;

import java.util.function.Function;
import javafx.util.Subscription;
import rouse.study.ChannelKind;
import rouse.ui.model.Night;
import rouse.ui.model.Page;
import rouse.ui.model.Texts;
import rouse.ui.model.Trend;
import rouse.ui.model.Trends;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.plot.Ink;
import rouse.ui.view.plot.Surface;

/** The heart rate, SpO2, snoring or pressure. Values beyond the scale run along its ends. */
final class TrendRow extends OverviewRow {
  /** From this height, each end of the scale has its own number. */
  private static final double ROOMY_HEIGHT = 20;

  private final ChannelKind kind;
  private final Function<Trends, Trend> choice;
  private final Ink ink;

  TrendRow(Night night, ChannelKind kind, Function<Trends, Trend> choice, Ink ink) {
    super(kind.id(), night, 13, 25);
    this.kind = kind;
    this.choice = choice;
    this.ink = ink;
  }

  @Override
  boolean isWanted() {
    return !night.recording().channels(kind).isEmpty();
  }

  @Override
  Subscription watchData() {
    return Changes.of(this::invalidate, night.display.trends);
  }

  @Override
  void drawData(Surface surface) {
    Trend trend = choice.apply(night.display.trends.get());
    if (!trend.isEmpty()) {
      double perUnit = -(floor() - 1) / (trend.high() - trend.low());
      Page withGutter = new Page(time(0), time(getWidth()) - time(0));
      surface.stroke(
          trend.envelope(withGutter, widthPixels()),
          0.5 - trend.high() * perUnit,
          perUnit,
          0,
          floor(),
          true,
          ink);
    } else if (night.display.trends.get().complete()) {
      remark(surface, Texts.of("overview.none", kind));
    }
  }

  @Override
  void drawLabels(Surface surface) {
    title(surface, Texts.of("overview", kind));
    Trend trend = choice.apply(night.display.trends.get());
    if (trend.isEmpty()) {
      return;
    }
    String low = Texts.number(trend.low());
    String high = Texts.number(trend.high());
    if (floor() >= ROOMY_HEIGHT) {
      mark(surface, high, 5);
      mark(surface, low, floor() - 5);
    } else {
      mark(surface, low + "–" + high, floor() / 2);
    }
  }
}
