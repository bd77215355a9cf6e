package rouse.ui.view.heart;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rouse.figure.Axis;
import rouse.figure.Figure;
import rouse.figure.Layer.Curve;
import rouse.figure.Layer.Marking;
import rouse.figure.Layer.Span;
import rouse.figure.Layer.Stroke;
import rouse.figure.Panel;
import rouse.figure.Tone;
import rouse.heart.BeatFlag;
import rouse.heart.RrSeries;
import rouse.heart.Stretch;
import rouse.hrv.plots.Tachogram;
import rouse.signal.ZeroPhaseFilter;
import rouse.study.BeatTrain;
import rouse.study.Signal;
import rouse.ui.model.Beats;
import rouse.ui.model.Page;
import rouse.ui.model.Texts;
import rouse.ui.model.WallClock;

/**
 * A page of the ECG with its R peaks, over its tachogram and that of the night.
 *
 * @param selectedSeconds the selected beat's time; NaN for none
 */
record BeatsFigure(Beats.Ready beats, Page page, double selectedSeconds, WallClock clock) {
  /** On a longer page single beats cannot be told apart, let alone edited. */
  static final double LONGEST_ECG_SECONDS = 120;

  private static final double MARK_SECONDS = 0.12;

  /** Of the night, so that the page can still be seen in it. */
  private static final double THINNEST_PAGE_SHARE = 0.005;

  /** Reads the ECG. */
  Figure make() {
    RrSeries series = beats.series();
    Axis time = ClockMarks.over(page, clock);
    Panel intervals = Tachogram.of(series, time).weighing(1.3);
    Panel night =
        Tachogram.of(series, ClockMarks.over(new Page(0, series.span().toSeconds()), clock))
            .headed(Texts.get("beats.night"))
            .with(
                new Span(
                    Texts.get("beats.page"),
                    page.startSeconds(),
                    Math.max(
                        page.endSeconds(),
                        page.startSeconds() + series.span().seconds() * THINNEST_PAGE_SHARE),
                    Tone.ORANGE,
                    Marking.SHADED));
    String caption =
        Texts.get(
                "beats.caption",
                beats.lead().label(),
                series.beats(),
                count(BeatFlag.ECTOPIC),
                count(BeatFlag.MISSED_BEFORE),
                count(BeatFlag.EXTRA),
                Texts.length(series.leftOut().stream().mapToDouble(Stretch::seconds).sum()))
            + series.rateWarning().map(warning -> " " + warning).orElse("");
    return page.seconds() > LONGEST_ECG_SECONDS
        ? Figure.stacked(caption + " " + Texts.get("beats.too_long"), intervals, night)
        : Figure.stacked(caption, ecg(time).weighing(2), intervals, night);
  }

  private Panel ecg(Axis time) {
    Signal signal = beats.lead().signal();
    double rateHz = signal.rateHz();
    ZeroPhaseFilter filter = ZeroPhaseFilter.at(rateHz).highPass(0.5, 2).notch(50).notch(60);
    int margin = filter.settlingSamples();
    long first = (long) (page.startSeconds() * rateHz);
    int count = (int) (page.seconds() * rateHz) + 2;
    double[] read = signal.read(first - margin, count + 2 * margin);
    if (!(signal instanceof BeatTrain)) {
      filter.applyInPlace(read);
    }
    double[] wave = Arrays.copyOfRange(read, margin, margin + count);
    RrSeries series = beats.series();
    int[] shown = series.between(page.startSeconds(), page.endSeconds()).toArray();
    double[] peaks = Arrays.stream(shown).mapToDouble(series::seconds).toArray();
    double[] heights =
        Arrays.stream(peaks)
            .map(t -> wave[(int) Math.min(count - 1, Math.round(t * rateHz) - first)])
            .toArray();
    String unit = beats.lead().unit().isBlank() ? "" : " (" + beats.lead().unit() + ")";
    return Panel.of(time, Axis.fitted(beats.lead().label() + unit))
        .with(Tachogram.leftOut(series, time))
        .with(Arrays.stream(shown).boxed().flatMap(this::marks).toList())
        .with(
            new Curve("", Curve.times(first / rateHz, rateHz, count), wave, Tone.INK, Stroke.THIN),
            new Curve(Texts.get("beats.peak"), peaks, heights, Tone.RED, Stroke.DOTS));
  }

  private Stream<Span> marks(int beat) {
    RrSeries series = beats.series();
    double from = series.seconds(beat) - MARK_SECONDS;
    double to = series.seconds(beat) + MARK_SECONDS;
    String flag = Texts.of("beats.flag", series.flag(beat));
    Stream.Builder<Span> marks = Stream.builder();
    switch (series.flag(beat)) {
      case ECTOPIC -> marks.add(new Span(flag, from, to, Tone.ORANGE, Marking.SHADED));
      case EXTRA -> marks.add(new Span(flag, from, to, Tone.PURPLE, Marking.SHADED));
      case MISSED_BEFORE ->
          marks.add(
              new Span(
                  flag, series.seconds(beat - 1) + MARK_SECONDS, from, Tone.RED, Marking.SHADED));
      case NONE -> {}
    }
    if (series.isEdited(beat)) {
      marks.add(new Span(Texts.get("beats.edited"), from, to, Tone.GREEN, Marking.RULED));
    }
    if (series.seconds(beat) == selectedSeconds) {
      marks.add(new Span(Texts.get("beats.selected"), from, to, Tone.ACCENT, Marking.SHADED));
      marks.add(new Span(Texts.get("beats.selected"), from, to, Tone.ACCENT, Marking.RULED));
    }
    return marks.build();
  }

  private long count(BeatFlag flag) {
    RrSeries series = beats.series();
    return IntStream.range(0, series.beats()).filter(beat -> series.flag(beat) == flag).count();
  }
}
