package rouse.ui.service;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import rouse.heart.BeatDetector;
import rouse.heart.EcgLead;
import rouse.heart.FoundBeats;
import rouse.heart.RrSeries;
import rouse.io.BadFileException;
import rouse.study.Channel;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.Signal;
import rouse.ui.model.Beats;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;

/** Finds the whole night's beats once they are wanted, and judges them anew after each edit. */
final class BeatService {
  /** Five blocks of the detector. */
  private static final double STEP_SECONDS = 1200;

  private final Night night;
  private final Background background;
  private final Consumer<UncheckedIOException> onFailure;
  private final Latest<Runnable> judging;
  private final Subscription subscription;
  private @Nullable Search search;

  BeatService(Night night, Background background, Consumer<UncheckedIOException> onFailure) {
    this.night = night;
    this.background = background;
    this.onFailure = onFailure;
    judging = new Latest<>("rouse-beats", Runnable::run, onFailure);
    subscription =
        Subscription.combine(
            night.heart.beatsWanted.subscribe((before, now) -> restart()),
            night.kinds.subscribe((before, now) -> restart()),
            night.scoring.subscribe(this::rescored));
  }

  void close() {
    subscription.unsubscribe();
    judging.close();
    cancel();
  }

  private void rescored(Scoring before, Scoring now) {
    if (!before.heart().lead().equals(now.heart().lead())) {
      restart();
    } else if (search != null
        && !(before.heart().marks().equals(now.heart().marks())
            && artifacts(before).equals(artifacts(now)))) {
      search.judge();
    }
  }

  private static List<Event> artifacts(Scoring scoring) {
    return scoring.events().stream().filter(event -> event.type() == EventType.ARTIFACT).toList();
  }

  private void restart() {
    cancel();
    if (night.heart.beatsWanted.get()) {
      night.heart.beats.set(new Beats.Absent(Texts.get("beats.searching", Texts.percent(0))));
      search = new Search();
    }
  }

  private void cancel() {
    if (search != null) {
      search.job.cancel();
      search = null;
    }
  }

  private final class Search {
    private final Recording recording = night.recording();
    private final String chosen = night.scoring.get().heart().lead();
    private final List<FoundBeats> parts = new ArrayList<>();
    private Optional<Channel> lead = Optional.empty();
    private Optional<FoundBeats> found = Optional.empty();
    private final Background.Job job = background.start(this::step, this::fail);

    private boolean step() {
      lead = lead.or(() -> EcgLead.best(recording, chosen));
      if (lead.isEmpty()) {
        tell(Texts.get("heart.no_ecg"));
        return false;
      }
      Signal ecg = lead.get().signal();
      Optional<String> error = BeatDetector.rateError(ecg.rateHz());
      if (error.isPresent()) {
        tell(error.get());
        return false;
      }
      double from = parts.size() * STEP_SECONDS;
      parts.add(FoundBeats.in(ecg, from, from + STEP_SECONDS));
      double done = (from + STEP_SECONDS) / ecg.durationSeconds();
      if (done < 1) {
        tell(Texts.get("beats.searching", Texts.percent(done)));
        return true;
      }
      FoundBeats all = FoundBeats.joining(parts);
      parts.clear();
      Platform.runLater(
          () -> {
            found = Optional.of(all);
            judge();
          });
      return false;
    }

    private void judge() {
      if (search == this && found.isPresent()) {
        Channel channel = lead.orElseThrow();
        FoundBeats beats = found.get();
        Scoring scoring = night.scoring.get();
        judging.request(
            () -> {
              Beats ready = new Beats.Ready(channel, RrSeries.of(beats, channel.label(), scoring));
              return () -> show(ready);
            });
      }
    }

    private void fail(UncheckedIOException failure) {
      show(new Beats.Absent(BadFileException.describe(failure)));
      onFailure.accept(failure);
    }

    private void tell(String text) {
      Platform.runLater(() -> show(new Beats.Absent(text)));
    }

    private void show(Beats beats) {
      if (search == this) {
        night.heart.beats.set(beats);
      }
    }
  }
}
