package rouse.ui.view.overview;

import java.util.BitSet;
import java.util.List;
import javafx.util.Subscription;
import rouse.study.Event;
import rouse.study.Status;
import rouse.ui.model.EventStyle;
import rouse.ui.model.Night;
import rouse.ui.model.Review;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.plot.Ink;
import rouse.ui.view.plot.Lettering.Face;
import rouse.ui.view.plot.Surface;
import rouse.ui.view.plot.Surface.Anchor;

/**
 * The overview's clock times, and lights off and on. When zoomed, a bar under them shows which part
 * of the night.
 */
final class ClockRow extends OverviewRow {
  private static final double BAR_HEIGHT = 3;
  private static final double SHORTEST_BAR = 12;

  ClockRow(Night night) {
    super("clock", night, 16, 18);
  }

  @Override
  Subscription watchData() {
    return Changes.of(this::invalidate, night.review().map(ClockRow::lights));
  }

  @Override
  void drawData(Surface surface) {
    surface.clear(Ink.STRIP);
    BitSet taken = new BitSet();
    for (Event light : lights(night.review().get())) {
      if (light.overlaps(span().startSeconds(), Math.nextUp(span().endSeconds()))) {
        String name = EventStyle.nameOf(light) + (light.status() == Status.PENDING ? "?" : "");
        double room = room(surface, name);
        double x = Math.max(LEFT, Math.min(x(light.onsetSeconds()), surface.width() - 1));
        surface.down(x, 0, floor() - BAR_HEIGHT, Ink.INK);
        write(surface, name, x + room > surface.width() ? x - room : x, Ink.MUTED, taken);
      }
    }
    for (double seconds : ticks()) {
      String time = night.clock.clock(seconds);
      String words = tickSeconds() < 60 ? time : time.substring(0, time.lastIndexOf(':'));
      if (write(surface, words, x(seconds), Ink.TEXT, taken)) {
        surface.down(x(seconds), 0, floor() - BAR_HEIGHT, Ink.RULE);
      }
    }
    if (night.zoom.isZoomed()) {
      double width = surface.width() - LEFT;
      double centre = LEFT + width * span().middleSeconds() / night.durationSeconds();
      double half = Math.max(SHORTEST_BAR, width * span().seconds() / night.durationSeconds()) / 2;
      surface.fill(LEFT, floor() - BAR_HEIGHT, surface.width(), floor(), Ink.RULE, 0.6);
      surface.fill(centre - half, floor() - BAR_HEIGHT, centre + half, floor(), Ink.ACCENT, 1);
    }
  }

  @Override
  void drawLabels(Surface surface) {
    String length = Texts.length(span().seconds());
    if (night.zoom.isZoomed()) {
      String words = Texts.get("overview.zoomed", length, Texts.length(night.durationSeconds()));
      surface.text(words, 8, floor() / 2, Anchor.LEFT, Face.SMALL, Ink.ACCENT);
    } else {
      title(surface, length);
      mark(
          surface,
          Texts.get(night.clock.isKnown() ? "gutter.clock" : "gutter.elapsed"),
          floor() / 2);
    }
  }

  /** Writes words if they fit and their columns are not yet taken, and says whether it did. */
  private boolean write(Surface surface, String words, double x, Ink ink, BitSet taken) {
    int from = (int) Math.max(0, x);
    int to = from + (int) room(surface, words);
    boolean free = to <= surface.width() && taken.get(from, to).isEmpty();
    if (free) {
      surface.text(words, x + 3, (floor() - BAR_HEIGHT) / 2, Anchor.LEFT, Face.SMALL, ink);
      taken.set(from, to);
    }
    return free;
  }

  private static double room(Surface surface, String words) {
    return surface.measure(words, Face.SMALL) + 7;
  }

  private static List<Event> lights(Review review) {
    return review.events().stream().filter(EventsRow::isLight).toList();
  }
}
