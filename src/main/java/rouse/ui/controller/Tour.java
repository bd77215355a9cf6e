package rouse.ui.controller;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.util.Subscription;
import rouse.demo.DemoNight;
import rouse.study.Annotation;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.ui.model.Night;
import rouse.ui.model.Origin;
import rouse.ui.model.Preferences;
import rouse.ui.model.TourStop;
import rouse.ui.model.Workspace;
import rouse.ui.model.Workspace.Room;

/**
 * Leads through the demo night. Each stop sets the window up for itself and changes no scoring, so
 * the visitor may try anything in between.
 */
final class Tour {
  private static final double APNEA_PAGE_SECONDS = 120;

  private static final double CLEAR_AROUSAL_SECONDS = 6;

  private final Workspace workspace;
  private final Nights nights;
  private Subscription running = Subscription.EMPTY;
  private Subscription waiting = Subscription.EMPTY;

  Tour(Workspace workspace, Nights nights) {
    this.workspace = workspace;
    this.nights = nights;
  }

  /** Opens the demo night first, unless one with all the sights is open. */
  void start() {
    end();
    if (workspace.night.get().filter(Tour::hasSights).isPresent()) {
      begin();
      return;
    }
    nights.open(new Origin.Demo(DemoNight.DEFAULT_HOURS, DemoNight.DEFAULT_SEED));
    // The opening is over a moment before its night is shown, or is turned down.
    waiting = workspace.opening.subscribe((before, now) -> Platform.runLater(this::begin));
  }

  /** Past the last stop the tour ends, and leaves the visitor in the laboratory. */
  void step(int steps) {
    workspace.tour.get().flatMap(stop -> stop.plus(steps)).ifPresentOrElse(this::visit, this::end);
  }

  void end() {
    waiting.unsubscribe();
    running.unsubscribe();
    running = Subscription.EMPTY;
    workspace.tour.set(Optional.empty());
  }

  private void begin() {
    end();
    Optional<Night> night = workspace.night.get().filter(Tour::hasSights);
    if (night.isPresent()) {
      Preferences preferences = workspace.preferences;
      running =
          Subscription.combine(
              workspace.night.subscribe((before, now) -> end()),
              restoring(preferences.overview),
              restoring(preferences.sidePanel),
              restoring(night.get().display.showTruth));
      visit(TourStop.NIGHT);
    }
  }

  private void visit(TourStop stop) {
    Night night = workspace.night.get().orElseThrow();
    waiting.unsubscribe();
    workspace.preferences.overview.set(stop == TourStop.NIGHT);
    workspace.preferences.sidePanel.set(stop == TourStop.SUGGESTION || stop == TourStop.HEART);
    night.display.showTruth.set(stop == TourStop.AROUSAL || stop == TourStop.APNEA);
    night.focus.selected.set(Optional.empty());
    switch (stop) {
      case NIGHT -> night.zoom.reset();
      case PAGE -> night.viewport.show(quietSleep(night).orElseThrow(), Hypnogram.EPOCH_SECONDS);
      case AROUSAL -> centre(night, clearArousals(night).get(0), Hypnogram.EPOCH_SECONDS);
      case APNEA -> centre(night, apnea(night).orElseThrow(), APNEA_PAGE_SECONDS);
      case SUGGESTION, HEART, VARIABILITY, LABORATORY -> showSuggestion(night);
    }
    workspace.sideTab.set(Workspace.SideTab.HEART);
    workspace.room.set(
        switch (stop) {
          case VARIABILITY -> Room.HRV;
          case LABORATORY -> Room.LABORATORY;
          default -> Room.TRACES;
        });
    workspace.tour.set(Optional.of(stop));
  }

  /** A visitor may be quicker than the detector; the suggestion is then selected when it comes. */
  private void showSuggestion(Night night) {
    centre(night, clearArousals(night).get(0), Hypnogram.EPOCH_SECONDS);
    if (!selectSuggestion(night)) {
      waiting =
          night.scoring.subscribe(
              (before, now) -> {
                if (night.focus.selected.get().isPresent() || selectSuggestion(night)) {
                  waiting.unsubscribe();
                }
              });
    }
  }

  /** Selects the first mark on a clear arousal, pending or not; false if there is none. */
  private static boolean selectSuggestion(Night night) {
    List<Annotation> arousals = clearArousals(night);
    Optional<Event> found =
        night.review().get().events().stream()
            .filter(e -> e.type() == EventType.AROUSAL || e.type() == EventType.RERA)
            .filter(
                e -> arousals.stream().anyMatch(a -> e.overlaps(a.onsetSeconds(), a.endSeconds())))
            .findFirst();
    found.ifPresent(new Navigator(night)::centre);
    return found.isPresent();
  }

  private static boolean hasSights(Night night) {
    return quietSleep(night).isPresent()
        && apnea(night).isPresent()
        && !clearArousals(night).isEmpty();
  }

  /** The start of an epoch in the middle of a run of N2, in which nothing else happens. */
  private static Optional<Double> quietSleep(Night night) {
    return truth(night, EventType.N2)
        .map(
            run ->
                Hypnogram.startSeconds(
                    Hypnogram.epochAt(run.onsetSeconds() + run.durationSeconds() / 2)))
        .filter(
            start ->
                night.truth.stream()
                    .noneMatch(
                        e ->
                            !e.type().isStage()
                                && e.onsetSeconds() < start + Hypnogram.EPOCH_SECONDS
                                && e.endSeconds() > start))
        .findFirst();
  }

  /** An obstructive apnea that ends in an arousal. */
  private static Optional<Annotation> apnea(Night night) {
    return truth(night, EventType.APNEA_OBSTRUCTIVE)
        .filter(
            apnea ->
                truth(night, EventType.AROUSAL)
                    .anyMatch(
                        a ->
                            Math.abs(a.onsetSeconds() - apnea.endSeconds())
                                < CLEAR_AROUSAL_SECONDS))
        .findFirst();
  }

  /** Long ones in N2, where they stand out best. */
  private static List<Annotation> clearArousals(Night night) {
    List<Annotation> sleep = truth(night, EventType.N2).toList();
    return truth(night, EventType.AROUSAL)
        .filter(a -> a.durationSeconds() >= CLEAR_AROUSAL_SECONDS)
        .filter(
            a ->
                sleep.stream()
                    .anyMatch(
                        run ->
                            run.onsetSeconds() < a.onsetSeconds()
                                && a.endSeconds() < run.endSeconds()))
        .toList();
  }

  private static Stream<Annotation> truth(Night night, EventType type) {
    return night.truth.stream().filter(event -> event.type() == type);
  }

  private static void centre(Night night, Annotation event, double pageSeconds) {
    night.viewport.centreOn(event.onsetSeconds() + event.durationSeconds() / 2, pageSeconds);
  }

  private static Subscription restoring(ObjectProperty<Boolean> setting) {
    boolean was = setting.get();
    return () -> setting.set(was);
  }
}
