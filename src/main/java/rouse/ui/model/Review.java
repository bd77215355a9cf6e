package rouse.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import rouse.Internal;
import rouse.study.ArousalIndex;
import rouse.study.Event;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.study.Scoring;
import rouse.study.Status;

/**
 * What the views need of a scoring, worked out once for each change of it.
 *
 * @param events all that is drawn, by time: no stages, but pending and rejected suggestions
 * @param pending the suggested events that await a decision; stages and lights are in the staging
 * @param reviewed how many such suggestions have been decided on
 * @param hypnogram the stages that count
 */
public record Review(
    List<Event> events,
    List<Event> pending,
    int reviewed,
    Hypnogram hypnogram,
    ArousalIndex index,
    @Internal Staging staging) {
  /** With no suggested stages. */
  public Review(
      List<Event> events,
      List<Event> pending,
      int reviewed,
      Hypnogram hypnogram,
      ArousalIndex index) {
    this(events, pending, reviewed, hypnogram, index, Staging.NONE);
  }

  static Review of(Scoring scoring, double durationSeconds) {
    List<Event> all = scoring.all();
    List<Event> events = all.stream().filter(e -> !e.type().isStage()).toList();
    List<Event> pending = new ArrayList<>();
    List<Event> staging = new ArrayList<>();
    for (Event event : all) {
      if (event.status() == Status.PENDING) {
        (event.type().isStage() || event.type().isLights() ? staging : pending).add(event);
      }
    }
    int reviewed =
        Stream.of(Family.values())
            .filter(f -> f != Family.STAGES)
            .mapToInt(scoring::reviewed)
            .sum();
    Hypnogram hypnogram = Hypnogram.of(scoring.events(), durationSeconds);
    return new Review(
        events,
        List.copyOf(pending),
        reviewed,
        hypnogram,
        ArousalIndex.of(events, hypnogram),
        new Staging(
            List.copyOf(staging), scoring.threshold(Family.STAGES), hypnogram.filledWith(staging)));
  }

  public int suggested() {
    return reviewed + pending.size();
  }

  public List<Event> on(Page page) {
    return events.stream().filter(e -> e.overlaps(page.startSeconds(), page.endSeconds())).toList();
  }
}
