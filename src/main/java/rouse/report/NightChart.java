package rouse.report;

import java.io.IOException;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rouse.heart.RrSeries;
import rouse.io.Decimals;
import rouse.report.Strip.Range;
import rouse.report.pdf.Canvas;
import rouse.report.pdf.Canvas.Align;
import rouse.report.pdf.Pages;
import rouse.report.pdf.Style;
import rouse.study.Bedtime;
import rouse.study.BodyPosition;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.Positions;

/** The hypnogram over the scored events, the position and the trends, on one time axis. */
final class NightChart {
  private static final double GUTTER = 74;
  private static final double HYPNOGRAM_HEIGHT = 66;
  private static final double LANE_HEIGHT = 10;
  private static final double TREND_HEIGHT = 22;
  private static final double SATURATION_HEIGHT = 44;
  private static final double POSITION_HEIGHT = 7;
  private static final double TREND_GAP = 10;
  private static final double AXIS_HEIGHT = 18;
  private static final double LOUD_OVER_QUIET = 5;
  private static final int MOST_TICKS = 10;
  private static final int[] TICK_MINUTES = {1, 2, 5, 10, 15, 30, 60, 120, 240, 360, 720, 1440};
  private static final int REM_RGB = 0xb3261e;
  private static final int LIT_RGB = 0xeef0f3;

  private static final List<EventType> UPWARDS =
      List.of(EventType.N3, EventType.N2, EventType.N1, EventType.R, EventType.W);

  private record Lane(String name, Set<EventType> types, int rgb) {}

  private static final List<Lane> LANES =
      List.of(
          new Lane("Arousals", Set.of(EventType.AROUSAL), 0xc25e00),
          new Lane("Apneas", EnumSet.range(EventType.APNEA, EventType.APNEA_MIXED), 0x1f4e79),
          new Lane("Hypopneas", Set.of(EventType.HYPOPNEA), 0x2a7fb8),
          new Lane("RERAs", Set.of(EventType.RERA), 0x7a4fa3),
          new Lane("Desaturations", Set.of(EventType.DESATURATION), 0x00796b),
          new Lane("Leg movements", Set.of(EventType.LEG_MOVEMENT), 0x558b2f));

  /** A value for each epoch, on an axis in multiples of a step that always shows some marks. */
  private record Trend(
      String name,
      String unit,
      List<Double> values,
      double step,
      int rgb,
      double height,
      List<Double> marks) {}

  private final Report report;
  private final Range time;
  private final List<Lane> lanes;
  private final List<BodyPosition> postures;
  private final List<Trend> trends = new ArrayList<>();

  NightChart(Report report) {
    this.report = report;
    time = new Range(0, Math.max(Hypnogram.EPOCH_SECONDS, report.durationSeconds));
    lanes =
        LANES.stream()
            .filter(lane -> report.scored.stream().anyMatch(e -> lane.types.contains(e.type())))
            .toList();
    postures =
        report.positions.stream()
            .flatMap(known -> known.readings().stream().map(known::meaningOf))
            .filter(position -> position != BodyPosition.UNKNOWN)
            .distinct()
            .sorted()
            .toList();
    trends.add(
        new Trend(
            "SpO2",
            "%, lowest",
            byEpoch(report.saturation::lowestIn),
            5,
            0x00796b,
            SATURATION_HEIGHT,
            List.of(90.0, 100.0)));
    trends.add(
        new Trend(
            "PAP",
            "cmH2O",
            byEpoch(report.titration::pressureIn),
            4,
            Style.ACCENT,
            TREND_HEIGHT,
            List.of(0.0)));
    trends.add(snoring());
    report.heart.found().ifPresent(found -> trends.add(heartRate(found.series())));
    trends.removeIf(trend -> trend.values.stream().noneMatch(Double::isFinite));
  }

  double height() {
    return hypnogramHeight()
        + lanes.size() * LANE_HEIGHT
        + (postures.isEmpty() ? 0 : TREND_GAP + postures.size() * POSITION_HEIGHT)
        + trends.stream().mapToDouble(trend -> trend.height + TREND_GAP).sum()
        + AXIS_HEIGHT;
  }

  void draw(Canvas canvas, double top) throws IOException {
    Strip all = strip(canvas, top, height() - AXIS_HEIGHT, new Range(0, 1));
    background(all);
    if (hypnogramHeight() > 0) {
      hypnogram(strip(canvas, top, HYPNOGRAM_HEIGHT, new Range(-0.6, UPWARDS.size() - 0.5)));
    }
    double y = top + hypnogramHeight();
    for (Lane lane : lanes) {
      lane(lane, strip(canvas, y, LANE_HEIGHT, new Range(-1, 1)));
      y += LANE_HEIGHT;
    }
    for (Trend trend : trends) {
      DoubleStream shown =
          Stream.concat(trend.values.stream(), trend.marks.stream()).mapToDouble(v -> v);
      Range range = Range.around(shown, trend.step);
      trend(trend, strip(canvas, y + TREND_GAP, trend.height, range));
      y += TREND_GAP + trend.height;
    }
    y += TREND_GAP;
    if (!postures.isEmpty()) {
      canvas.text("Position", Pages.LEFT, y + POSITION_HEIGHT - 1, Strip.LABEL, Align.LEFT);
    }
    for (BodyPosition posture : postures) {
      posture(posture, strip(canvas, y, POSITION_HEIGHT, new Range(-1, 1)));
      y += POSITION_HEIGHT;
    }
    for (double split : report.titration.splitSeconds().stream().toArray()) {
      canvas.line(all.x(split), top - 6, all.x(split), all.bottom(), 0.8, Style.ACCENT);
      canvas.text("Treatment", all.x(split) + 3, top - 1, Strip.LABEL, Align.LEFT);
    }
  }

  private double hypnogramHeight() {
    return report.isPerRecordingHour() ? 0 : HYPNOGRAM_HEIGHT;
  }

  /** The time of day, or else the time since the first sample, in hours and minutes. */
  static String clock(Report report, double seconds) {
    long minutes = (long) Math.floor((startOfClock(report) + seconds) / 60 + 1e-6);
    long shown =
        report.startTime.isPresent() ? Math.floorMod(minutes, 24 * 60L) : Math.abs(minutes);
    String sign = report.startTime.isEmpty() && minutes < 0 ? "−" : "";
    return String.format(Locale.ROOT, "%s%02d:%02d", sign, shown / 60, shown % 60);
  }

  private static double startOfClock(Report report) {
    return report.startTime.map(LocalTime::toSecondOfDay).orElse(0);
  }

  private void background(Strip all) throws IOException {
    Bedtime bedtime = report.chief().sleep().bedtime();
    if (bedtime.seconds() > 0) {
      double end = all.x(bedtime.toSeconds());
      all.canvas()
          .box(
              all.left(),
              all.top(),
              all.x(bedtime.fromSeconds()) - all.left(),
              all.height(),
              LIT_RGB);
      all.canvas().box(end, all.top(), all.left() + all.width() - end, all.height(), LIT_RGB);
    }
    double step =
        Arrays.stream(TICK_MINUTES)
            .mapToDouble(minutes -> 60.0 * minutes)
            .filter(seconds -> time.to() / seconds <= MOST_TICKS)
            .findFirst()
            .orElse(time.to() / MOST_TICKS);
    double start = startOfClock(report);
    for (double onClock : new Range(start, start + time.to()).multiplesOf(step)) {
      double x = all.x(onClock - start);
      all.canvas().line(x, all.top(), x, all.bottom(), 0.3, Style.RULE);
      all.tick(onClock - start, clock(report, onClock - start));
    }
    String kind = report.startTime.isPresent() ? "Time of day" : "From the start";
    all.canvas().text(kind, Pages.LEFT, all.bottom() + 10, Strip.LABEL, Align.LEFT);
    all.canvas().line(all.left(), all.bottom(), all.x(time.to()), all.bottom(), 0.4, Style.GREY);
  }

  private void hypnogram(Strip strip) throws IOException {
    for (int level = 0; level < UPWARDS.size(); level++) {
      strip.level(level, UPWARDS.get(level).id());
    }
    Hypnogram hypnogram = report.sleep.bedtime().hypnogram();
    int[] changes =
        IntStream.concat(
                epochs().filter(e -> e == 0 || hypnogram.stage(e) != hypnogram.stage(e - 1)),
                IntStream.of(Hypnogram.epochsIn(time.to())))
            .toArray();
    double[] seconds = new double[2 * (changes.length - 1)];
    double[] levels = new double[seconds.length];
    for (int i = 0; i < seconds.length; i++) {
      int level = UPWARDS.indexOf(hypnogram.stage(changes[i / 2]));
      seconds[i] = Hypnogram.startSeconds(changes[(i + 1) / 2]);
      levels[i] = level < 0 ? Double.NaN : level;
    }
    strip.curve(seconds, levels, 0.6, Style.INK);
    for (int i = 0; i < seconds.length; i += 2) {
      if (hypnogram.stage(changes[i / 2]) == EventType.R) {
        double y = strip.y(levels[i]);
        strip.canvas().line(strip.x(seconds[i]), y, strip.x(seconds[i + 1]), y, 3, REM_RGB);
      }
    }
  }

  private void lane(Lane lane, Strip strip) throws IOException {
    strip.level(0, lane.name);
    for (Event event : report.scored) {
      if (lane.types.contains(event.type()) && event.overlaps(0, time.to())) {
        double x = strip.x(event.onsetSeconds());
        double width = Math.max(0.4, strip.x(event.endSeconds()) - x);
        strip.canvas().box(x, strip.top() + 1.5, width, strip.height() - 3, lane.rgb);
      }
    }
  }

  private void posture(BodyPosition posture, Strip strip) throws IOException {
    strip.level(0, posture == BodyPosition.NONSUPINE ? "not supine" : posture.id());
    Positions positions = report.positions.orElseThrow();
    int rgb = posture == BodyPosition.SUPINE ? Style.INK : Style.GREY;
    int from = 0;
    for (int second = 0; second <= time.to() + 1; second++) {
      if (positions.at(second) != posture) {
        if (second > from) {
          strip
              .canvas()
              .box(
                  strip.x(from),
                  strip.top() + 1.5,
                  strip.x(second) - strip.x(from),
                  strip.height() - 3,
                  rgb);
        }
        from = second + 1;
      }
    }
  }

  /**
   * Sensors have no common unit, so the night's loudest epochs are the measure, if any are loud.
   */
  private Trend snoring() {
    float[] levels = report.snoring;
    double[] sorted =
        IntStream.range(0, levels.length)
            .mapToDouble(e -> levels[e])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double loud =
        sorted.length == 0
            ? Double.NaN
            : Math.max(
                sorted[sorted.length * 99 / 100], LOUD_OVER_QUIET * sorted[sorted.length / 20]);
    List<Double> shares =
        byEpoch(e -> e < levels.length ? Math.max(0, Math.min(1, levels[e] / loud)) : Double.NaN);
    return new Trend("Snoring", "relative", shares, 1, 0x6d5a00, TREND_HEIGHT, List.of(0.0));
  }

  private List<Double> byEpoch(IntToDoubleFunction value) {
    return epochs().mapToDouble(value).boxed().toList();
  }

  private static void trend(Trend trend, Strip strip) throws IOException {
    Set<Double> levels = new TreeSet<>(trend.marks);
    levels.addAll(List.of(strip.ys().from(), strip.ys().to()));
    for (double level : levels) {
      strip.level(level, Decimals.rounded(level, 0));
    }
    double middle = strip.top() + strip.height() / 2;
    strip.canvas().text(trend.name, Pages.LEFT, middle - 1, Strip.LABEL, Align.LEFT);
    strip.canvas().text(trend.unit, Pages.LEFT, middle + 7, Strip.LABEL, Align.LEFT);
    double[] seconds =
        IntStream.range(0, trend.values.size())
            .mapToDouble(epoch -> (epoch + 0.5) * Hypnogram.EPOCH_SECONDS)
            .toArray();
    strip.curve(seconds, trend.values.stream().mapToDouble(v -> v).toArray(), 0.5, trend.rgb);
  }

  private Trend heartRate(RrSeries series) {
    return new Trend(
        "Heart rate",
        "per minute",
        byEpoch(epoch -> perMinute(series, epoch)),
        10,
        REM_RGB,
        TREND_HEIGHT,
        List.of());
  }

  /** NaN unless normal intervals fill a third of the epoch. */
  private static double perMinute(RrSeries series, int epoch) {
    DoubleSummaryStatistics millis =
        series
            .between(Hypnogram.startSeconds(epoch), Hypnogram.startSeconds(epoch + 1))
            .filter(series::isNormal)
            .mapToDouble(series::millis)
            .summaryStatistics();
    return millis.getSum() / 1000 >= Hypnogram.EPOCH_SECONDS / 3
        ? 60_000 / millis.getAverage()
        : Double.NaN;
  }

  private IntStream epochs() {
    return IntStream.range(0, Hypnogram.epochsIn(time.to()));
  }

  private Strip strip(Canvas canvas, double top, double height, Range values) {
    return new Strip(canvas, Pages.LEFT + GUTTER, top, Pages.WIDTH - GUTTER, height, time, values);
  }
}
