package rouse.ui.service;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.util.Subscription;
import rouse.study.Desaturation;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Oximetry;
import rouse.study.Recording;
import rouse.study.Status;
import rouse.ui.model.Night;
import rouse.ui.model.Page;

/** Measures the desaturations near the page, whoever marked them. */
final class DesaturationService {
  /** On a longer page there is no room for their numbers. */
  private static final double LONGEST_PAGE_SECONDS = 600;

  /** As far as the slow pane can reach from the page. */
  private static final double REACH_SECONDS = 600;

  private final Night night;
  private final Latest<Map<Event, Desaturation>> measured;
  private final Subscription subscription;
  private List<Event> asked = List.of();

  DesaturationService(Night night) {
    this.night = night;
    // The traces report a recording that cannot be read.
    measured = new Latest<>("rouse-desaturations", night.display.desaturations::set, failure -> {});
    subscription =
        Subscription.combine(
            night.review().subscribe(review -> request()),
            night.viewport.page().subscribe((before, now) -> request()));
  }

  void close() {
    subscription.unsubscribe();
    measured.close();
  }

  private void request() {
    Page page = night.viewport.page().get();
    Page around =
        new Page(
            page.startSeconds() - REACH_SECONDS,
            Math.min(page.seconds(), LONGEST_PAGE_SECONDS) + 2 * REACH_SECONDS);
    List<Event> wanted =
        night.review().get().on(around).stream()
            .filter(
                event ->
                    event.type() == EventType.DESATURATION && event.status() != Status.REJECTED)
            .toList();
    if (!wanted.equals(asked)) {
      asked = wanted;
      Recording recording = night.recording();
      Map<Event, Desaturation> known = night.display.desaturations.get();
      measured.request(() -> measure(wanted, known, recording));
    }
  }

  private static Map<Event, Desaturation> measure(
      List<Event> events, Map<Event, Desaturation> known, Recording recording) {
    Optional<Oximetry> oximetry = Oximetry.of(recording);
    Map<Event, Desaturation> all = new HashMap<>();
    for (Event event : events) {
      Optional.ofNullable(known.get(event))
          .or(
              () ->
                  oximetry.flatMap(
                      spo2 -> Desaturation.measure(spo2, event.onsetSeconds(), event.endSeconds())))
          .ifPresent(fall -> all.put(event, fall));
    }
    return all;
  }
}
