package rouse.ui.view.overview;

import java.util.ArrayList;
import java.util.List;
import javafx.util.Subscription;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Status;
import rouse.ui.model.Night;
import rouse.ui.model.Review;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.plot.Ink;
import rouse.ui.view.plot.Surface;
import rouse.ui.view.traces.EventPainter;

/**
 * The events, in three tiers. A scored event fills its tier and a pending one only the lower part;
 * rejected ones are left out.
 */
final class EventsRow extends OverviewRow {
  private enum Tier {
    AROUSALS,
    BREATHING,
    OTHERS;

    static Tier of(EventType type) {
      return switch (type) {
        case AROUSAL -> AROUSALS;
        case RERA, APNEA, APNEA_OBSTRUCTIVE, APNEA_CENTRAL, APNEA_MIXED, HYPOPNEA -> BREATHING;
        default -> OTHERS;
      };
    }
  }

  private static final List<Tier> TIERS = List.of(Tier.values());
  private static final double PENDING_SHARE = 0.45;

  private final Workspace workspace;

  EventsRow(Workspace workspace, Night night) {
    super("events", night, 25, 31);
    this.workspace = workspace;
  }

  static boolean isLight(Event event) {
    return event.type().isLights() && event.status() != Status.REJECTED;
  }

  @Override
  Subscription watchData() {
    return Changes.of(
        this::invalidate, night.review().map(Review::events), workspace.preferences.labTypes);
  }

  @Override
  void drawData(Surface surface) {
    List<Event> lights = new ArrayList<>();
    List<Event> events = night.review().get().on(span());
    for (Event event : events) {
      if (isLight(event)) {
        lights.add(event);
      } else if (event.status().isScored()) {
        drawBar(surface, event, 1);
      }
    }
    // Last, so that work still to do shows among scored events however dense they are.
    for (Event event : events) {
      if (event.status() == Status.PENDING && !isLight(event)) {
        drawBar(surface, event, PENDING_SHARE);
      }
    }
    lights.forEach(light -> drawLight(surface, light));
  }

  @Override
  void drawLabels(Surface surface) {
    title(surface, Texts.get("overview.events"));
    TIERS.forEach(tier -> mark(surface, Texts.of("overview", tier), middle(tier)));
  }

  private void drawBar(Surface surface, Event event, double share) {
    double height = Math.rint(tierHeight() - 1);
    double bottom = Math.rint(middle(Tier.of(event.type())) + height / 2);
    surface.fill(
        x(event.onsetSeconds()),
        bottom - share * height,
        x(event.endSeconds()),
        bottom,
        EventPainter.inkOf(event, workspace),
        1);
  }

  /** A bracket that opens towards the dark. The clock row names it. */
  private void drawLight(Surface surface, Event light) {
    boolean off = light.type() == EventType.LIGHTS_OFF;
    double x = Math.max(LEFT + 1, Math.min(x(light.onsetSeconds()), surface.width() - 1));
    double left = off ? x : x - 5;
    Ink ink = light.status() == Status.PENDING ? Ink.ORANGE : Ink.INK;
    surface.fill(x - 1, 0, x + 1, floor(), ink, 1);
    surface.fill(left, 0, left + 5, 2, ink, 1);
    surface.fill(left, floor() - 2, left + 5, floor(), ink, 1);
  }

  private double tierHeight() {
    return floor() / TIERS.size();
  }

  private double middle(Tier tier) {
    return (TIERS.indexOf(tier) + 0.5) * tierHeight();
  }
}
