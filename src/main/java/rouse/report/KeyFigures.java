package rouse.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import rouse.report.pdf.Canvas;
import rouse.report.pdf.Canvas.Align;
import rouse.report.pdf.Pages;
import rouse.report.pdf.Style;
import rouse.study.EventType;

/** The few figures that a physician reads first, each in a box with its unit in words. */
final class KeyFigures {
  private static final int PER_ROW = 4;
  private static final double HEIGHT = 47;
  private static final double GAP = 5;
  private static final double WIDTH = (Pages.WIDTH + GAP) / PER_ROW - GAP;
  private static final double MARGIN = 7;
  private static final int BOX_RGB = 0xeef3f8;
  private static final Style NAME = new Style(8, true, Style.ACCENT);
  private static final Style VALUE = new Style(16, true, Style.INK);
  private static final Style ABSENT = new Style(11, false, Style.GREY);

  private record Box(String name, Measure value, String text, String remark) {}

  private final Figures figures;
  private final List<Box> boxes = new ArrayList<>();

  KeyFigures(Report report, Figures figures) {
    this.figures = figures;
    EventMeasures events = report.chief();
    NightPart whole = NightPart.whole(events);
    boolean split = report.titration.splitSeconds().isPresent();
    // Over a whole split night, treatment would hide what was diagnosed.
    NightPart diagnosed = split ? report.titration.diagnostic(events) : whole;
    String which = split ? ", diagnostic" : "";
    String index =
        report.isPerRecordingHour()
            ? "REI" + (split ? which : ", per hour of recording")
            : "AHI" + (split ? which : ", per hour of sleep");
    OximetryMeasures oximetry = report.oximetry(diagnosed);
    index(index, diagnosed.ahi(), "Apneas and hypopneas", diagnosed.apneasAndHypopneas());
    index("ODI 3 %" + which, oximetry.odi(3), "Desaturations", oximetry.falls(3));
    add(
        "Lowest SpO2" + which,
        oximetry.lowestPercent(),
        0,
        "%",
        () -> "Mean: " + figures.text(oximetry.meanPercent(), 1, "%"));
    add(
        "SpO2 < 90 %" + which,
        oximetry.minutesUnder(90),
        1,
        "min",
        () -> "Signal lost: " + figures.text(oximetry.lostMinutes(), 1, "min"));
    if (report.isPerRecordingHour()) {
      add("Time recorded", whole.minutes(), 0, "min", () -> "Sleep is not staged");
    } else {
      sleep(report);
    }
    if (split) {
      NightPart treated = report.titration.treatment(events);
      index(
          report.indexName() + ", on treatment",
          treated.ahi(),
          "Apneas and hypopneas",
          treated.apneasAndHypopneas());
    } else if (!report.isPerRecordingHour()) {
      index(
          "PLM index",
          events.index(events.periodicMovements()),
          "Periodic movements",
          events.periodicMovements());
    }
  }

  void draw(Pages pages) throws IOException {
    double top = 0;
    for (int i = 0; i < boxes.size(); i++) {
      if (i % PER_ROW == 0) {
        top = pages.take(HEIGHT + GAP);
      }
      Box box = boxes.get(i);
      double left = Pages.LEFT + i % PER_ROW * (WIDTH + GAP);
      Canvas canvas = pages.canvas();
      canvas.box(left, top, WIDTH, HEIGHT, BOX_RGB);
      canvas.text(box.name, left + MARGIN, top + 12, NAME, Align.LEFT);
      canvas.text(
          box.text,
          left + MARGIN,
          top + 29.5,
          box.value instanceof Measure.Known ? VALUE : ABSENT,
          Align.LEFT);
      canvas.text(box.remark, left + MARGIN, top + 41, Style.SMALL, Align.LEFT);
    }
  }

  private void sleep(Report report) {
    SleepMeasures sleep = report.sleep;
    EventMeasures events = report.events;
    add(
        "Total sleep time",
        sleep.totalSleep(),
        1,
        "min",
        () ->
            "REM "
                + figures.text(sleep.percentOfSleep(EventType.R), 0, "%")
                + ", N3 "
                + figures.text(sleep.percentOfSleep(EventType.N3), 0, "%"));
    add(
        "Sleep efficiency",
        sleep.efficiencyPercent(),
        1,
        "%",
        () -> "Sleep latency: " + figures.text(sleep.sleepLatency(), 1, "min"));
    index("Arousal index", events.index(events.arousalCount()), "Arousals", events.arousalCount());
  }

  private void index(String name, Measure index, String counted, Measure count) {
    add(name, index, 1, "/h", () -> counted + ": " + figures.text(count, 0));
  }

  private void add(String name, Measure value, int decimals, String unit, Supplier<String> remark) {
    boxes.add(
        new Box(
            name,
            value,
            figures.text(value, decimals, unit),
            value instanceof Measure.Known ? remark.get() : ""));
  }
}
