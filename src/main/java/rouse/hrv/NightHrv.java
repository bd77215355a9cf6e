package rouse.hrv;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rouse.Internal;
import rouse.heart.Hrv;
import rouse.heart.HrvBands;
import rouse.heart.RrSeries;
import rouse.heart.Stretch;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.Scoring;

/**
 * The standard HRV of a night: of all of it or only its undisturbed sleep, by stage and by 5 min.
 */
@Internal
public final class NightHrv {
  private static final double SEGMENT_SECONDS = 300;

  /** The heart speeds up a little before an arousal is seen, and takes half a minute to recover. */
  private static final double BEFORE_EVENT_SECONDS = 10;

  private static final double AFTER_EVENT_SECONDS = 30;

  /**
   * Some of a night with its measures; the name is {@code all}, a stage or, for 5 min of several,
   * {@code mixed}.
   */
  public record Part(String name, Stretch span, Hrv hrv) {}

  private final RrSeries series;
  private final Hypnogram hypnogram;
  private final HrvBands bands;
  private final Stretch span;
  private final List<Stretch> kept;

  /** Suggestions are not read: only people's stages and events decide what is undisturbed. */
  public NightHrv(
      RrSeries series, Scoring scoring, Stretch span, boolean undisturbed, HrvBands bands) {
    this.series = series;
    this.span = span;
    this.bands = bands;
    hypnogram = Hypnogram.of(scoring.events(), series.span().toSeconds());
    kept = undisturbed ? without(disturbances(scoring)) : List.of(span);
  }

  public Hypnogram hypnogram() {
    return hypnogram;
  }

  /** What is measured, by time. */
  public List<Stretch> kept() {
    return kept;
  }

  public Hrv whole() {
    return Hrv.of(series, kept, bands);
  }

  /** Of what is kept of a stretch. */
  public Hrv of(Stretch stretch) {
    List<Stretch> inside =
        kept.stream()
            .map(
                k ->
                    new Stretch(
                        Math.max(k.fromSeconds(), stretch.fromSeconds()),
                        Math.min(k.toSeconds(), stretch.toSeconds())))
            .filter(part -> part.seconds() > 0)
            .toList();
    return Hrv.of(series, inside, bands);
  }

  public Map<EventType, Hrv> stages() {
    return Hrv.byStage(series, kept, hypnogram, bands);
  }

  /** The whole, and then each stage. */
  public List<Part> parts() {
    List<Part> parts = new ArrayList<>(List.of(new Part("all", span, whole())));
    stages().forEach((stage, hrv) -> parts.add(new Part(stage.id(), span, hrv)));
    return parts;
  }

  /** Each 5 min from the span's start; the last may be shorter. */
  public List<Part> segments() {
    List<Part> parts = new ArrayList<>();
    for (double from = span.fromSeconds(); from < span.toSeconds(); from += SEGMENT_SECONDS) {
      Stretch segment = new Stretch(from, Math.min(span.toSeconds(), from + SEGMENT_SECONDS));
      List<EventType> stages =
          IntStream.range(Hypnogram.epochAt(from), Hypnogram.epochsIn(segment.toSeconds()))
              .mapToObj(hypnogram::stage)
              .distinct()
              .toList();
      parts.add(new Part(stages.size() == 1 ? stages.get(0).id() : "mixed", segment, of(segment)));
    }
    return parts;
  }

  private List<Stretch> disturbances(Scoring scoring) {
    Stream<Stretch> awake =
        IntStream.range(0, Hypnogram.epochsIn(span.toSeconds()))
            .filter(epoch -> !hypnogram.stage(epoch).isSleep())
            .mapToObj(
                epoch ->
                    new Stretch(Hypnogram.startSeconds(epoch), Hypnogram.startSeconds(epoch + 1)));
    Stream<Stretch> events =
        scoring.scored().stream()
            .filter(event -> event.type() == EventType.AROUSAL || event.type().isBreathing())
            .map(
                event ->
                    new Stretch(
                        event.onsetSeconds() - BEFORE_EVENT_SECONDS,
                        event.endSeconds() + AFTER_EVENT_SECONDS));
    return Stream.concat(awake, events)
        .sorted(Comparator.comparingDouble(Stretch::fromSeconds))
        .toList();
  }

  private List<Stretch> without(List<Stretch> byStart) {
    List<Stretch> left = new ArrayList<>();
    double from = span.fromSeconds();
    for (Stretch gap : byStart) {
      left.add(new Stretch(from, Math.min(gap.fromSeconds(), span.toSeconds())));
      from = Math.max(from, gap.toSeconds());
    }
    left.add(new Stretch(from, span.toSeconds()));
    return left.stream().filter(stretch -> stretch.seconds() > 0).toList();
  }
}
