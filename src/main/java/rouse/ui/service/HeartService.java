package rouse.ui.service;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.util.Subscription;
import rouse.heart.ArousalResponse;
import rouse.heart.EcgLead;
import rouse.heart.TooFewBeatsException;
import rouse.signal.CohenDistribution;
import rouse.signal.Kernel;
import rouse.study.Channel;
import rouse.study.Event;
import rouse.study.Scoring;
import rouse.ui.model.HeartMap;
import rouse.ui.model.Night;
import rouse.ui.model.Preferences;
import rouse.ui.model.Texts;

/** Keeps the night's heart map that of the selected event. */
final class HeartService {
  /** Anything longer is no event whose response could be placed in time. */
  private static final double LONGEST_SECONDS = 180;

  private final Night night;
  private final Preferences preferences;
  private final Latest<HeartMap> maps;
  private final Subscription subscription;

  HeartService(Night night, Preferences preferences, Consumer<UncheckedIOException> onFailure) {
    this.night = night;
    this.preferences = preferences;
    maps = new Latest<>("rouse-heart", night.heart.map::set, onFailure);
    subscription =
        Subscription.combine(
            night.focus.selected.subscribe(selected -> request()),
            night.scoring.map(Scoring::heart).subscribe((before, now) -> request()),
            night.kinds.subscribe((before, now) -> request()),
            preferences.kernel.subscribe((before, now) -> request()),
            preferences.analytic.subscribe((before, now) -> request()));
  }

  void close() {
    subscription.unsubscribe();
    maps.close();
  }

  private void request() {
    Optional<Event> selected = night.focus.selected.get();
    Scoring scoring = night.scoring.get();
    List<Channel> leads = EcgLead.candidates(night.recording(), scoring.heart().lead());
    Kernel kernel = preferences.kernel.get();
    boolean analytic = preferences.analytic.get();
    maps.request(
        () -> {
          if (leads.isEmpty() || selected.isEmpty()) {
            return new HeartMap.Absent(
                Texts.get(leads.isEmpty() ? "heart.no_ecg" : "heart.select"));
          }
          return map(selected.get(), leads, scoring, kernel, analytic);
        });
  }

  /** Takes the first lead that has beats there. */
  private static HeartMap map(
      Event event, List<Channel> leads, Scoring scoring, Kernel kernel, boolean analytic) {
    if (event.durationSeconds() > LONGEST_SECONDS) {
      return new HeartMap.Absent(Texts.get("heart.too_long"));
    }
    String reason = "";
    for (Channel lead : leads) {
      try {
        ArousalResponse response =
            ArousalResponse.around(lead, scoring, event.onsetSeconds(), event.endSeconds());
        CohenDistribution distribution = CohenDistribution.standard(kernel);
        return new HeartMap.Ready(
            event, response, distribution, response.map(distribution, analytic));
      } catch (TooFewBeatsException none) {
        reason = String.valueOf(none.getMessage());
      }
    }
    return new HeartMap.Absent(Texts.get("heart.no_map", reason));
  }
}
