package rouse.hrv.plots;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import rouse.figure.Axis;
import rouse.figure.Figure;
import rouse.figure.Layer;
import rouse.figure.Layer.Curve;
import rouse.figure.Layer.Marking;
import rouse.figure.Layer.Span;
import rouse.figure.Layer.Stroke;
import rouse.figure.Panel;
import rouse.figure.Tone;
import rouse.figure.Words;
import rouse.heart.RrSeries;
import rouse.heart.Stretch;
import rouse.hrv.NightHrv;
import rouse.hrv.ScoredBeats;
import rouse.study.EventType;
import rouse.study.Hypnogram;

/** The panel of the RR intervals over a stretch of the night, with what is left out of them. */
public final class Tachogram {
  /** On a longer stretch, dots would hide the line. */
  private static final double DOTTED_SECONDS = 300;

  private Tachogram() {}

  /** Between the ends of the axis. */
  public static Panel of(RrSeries series, Axis time) {
    int[] beats = series.between(time.low(), time.high()).toArray();
    double[] seconds = Arrays.stream(beats).mapToDouble(series::seconds).toArray();
    double[] normal =
        Arrays.stream(beats)
            .mapToDouble(i -> series.isNormal(i) ? series.millis(i) : Double.NaN)
            .toArray();
    Panel panel =
        Panel.of(time, Axis.fitted(Words.get("heart.rr")))
            .with(leftOut(series, time))
            .with(new Curve("", seconds, normal, Tone.BLUE, Stroke.THIN));
    int[] others =
        Arrays.stream(beats)
            .filter(i -> !series.isNormal(i) && !Double.isNaN(series.millis(i)))
            .toArray();
    if (others.length > 0) {
      panel =
          panel.with(
              new Curve(
                  Words.get("beats.not_normal"),
                  Arrays.stream(others).mapToDouble(series::seconds).toArray(),
                  Arrays.stream(others).mapToDouble(series::millis).toArray(),
                  Tone.RED,
                  Stroke.DOTS));
    }
    return time.high() - time.low() > DOTTED_SECONDS
        ? panel
        : panel.with(new Curve("", seconds, normal, Tone.BLUE, Stroke.DOTS));
  }

  /** A span's stages and intervals, by the hours from the first sample. */
  public static Figure inHours(ScoredBeats beats, NightHrv night, Stretch span) {
    Axis time =
        Axis.of(Words.get("standard.hours"), span.fromSeconds(), span.toSeconds())
            .marked(new Hours());
    return new Figure(
        Words.get("standard.lead", beats.lead().label()),
        List.of(underStages(beats.series(), night, time)));
  }

  private record Hours() implements Axis.Marks {
    @Override
    public List<Double> between(double low, double high, double step) {
      return Axis.multiples(3600 * Axis.roundBelow(2.5 * step / 3600), low, high);
    }

    @Override
    public String name(double seconds) {
      return Words.number(seconds / 3600);
    }
  }

  /**
   * The intervals under the stages, if there are any, with what is measured marked if that is not
   * all.
   */
  public static List<Panel> underStages(RrSeries series, NightHrv night, Axis time, Layer... more) {
    boolean all =
        night.kept().stream().mapToDouble(Stretch::seconds).sum() >= time.high() - time.low();
    Panel intervals =
        of(series, time)
            .with(more)
            .with(
                night.kept().stream()
                    .filter(kept -> !all)
                    .map(
                        kept ->
                            new Span(
                                Words.get("standard.kept"),
                                kept.fromSeconds(),
                                kept.toSeconds(),
                                Tone.GREEN,
                                Marking.RULED))
                    .toList());
    return night.hypnogram().stagedEpochs() == 0
        ? List.of(intervals)
        : List.of(stages(night.hypnogram(), time).weighing(0.6), intervals);
  }

  /** The stages, from the top W, R, N1, N2 and N3, to stand over the intervals on the same axis. */
  private static Panel stages(Hypnogram hypnogram, Axis time) {
    List<EventType> rising =
        List.of(EventType.N3, EventType.N2, EventType.N1, EventType.R, EventType.W);
    int[] ends =
        IntStream.range(2 * Hypnogram.epochAt(time.low()), 2 * Hypnogram.epochsIn(time.high()))
            .toArray();
    double[] seconds =
        Arrays.stream(ends).mapToDouble(end -> Hypnogram.startSeconds((end + 1) / 2)).toArray();
    double[] levels =
        Arrays.stream(ends)
            .map(end -> rising.indexOf(hypnogram.stage(end / 2)))
            .mapToDouble(level -> level < 0 ? Double.NaN : level)
            .toArray();
    return Panel.of(
        time,
        Axis.named(Words.get("standard.stages"), rising.stream().map(EventType::id).toList()),
        new Curve("", seconds, levels, Tone.INK, Stroke.THIN));
  }

  public static List<Span> leftOut(RrSeries series, Axis time) {
    return series.leftOut().stream()
        .filter(gap -> gap.toSeconds() > time.low() && gap.fromSeconds() < time.high())
        .map(
            gap ->
                new Span(
                    Words.get("beats.left_out"),
                    gap.fromSeconds(),
                    gap.toSeconds(),
                    Tone.GREY,
                    Marking.HATCHED))
        .toList();
  }
}
