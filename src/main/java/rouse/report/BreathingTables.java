package rouse.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import rouse.report.pdf.Style;
import rouse.report.pdf.Table;
import rouse.study.EventType;

/** The tables of breathing by stage, position and pressure, and of SpO2. */
record BreathingTables(Report report, Figures figures) {
  Table byPart() {
    NightPart whole = NightPart.whole(report.chief());
    Table table = new Table(List.of("", "Minutes", "Number", report.indexName()));
    if (!report.isPerRecordingHour()) {
      table.add(row("REM", Report.rem(whole)), Style.BODY);
      table.add(row("NREM", Report.nrem(whole)), Style.BODY);
    }
    table.add(row("Supine", report.supine(whole)), Style.BODY);
    table.add(row("Not supine", report.nonsupine(whole)), Style.BODY);
    if (report.lacksEeg && !report.isPerRecordingHour()) {
      table.add(row("Recording (REI)", report.monitoredTime()), Style.BODY);
    }
    table.addHeading(List.of("", "Mean", "Longest"));
    table.add(lengths("Apneas", type -> type != EventType.HYPOPNEA), Style.BODY);
    table.add(lengths("Hypopneas", EventType.HYPOPNEA::equals), Style.BODY);
    return table;
  }

  Table saturation() {
    OximetryMeasures oximetry = report.oximetry(NightPart.whole(report.chief()));
    Table table = new Table(List.of("", "", ""));
    table.add(List.of("Mean SpO2", "", figures.text(oximetry.meanPercent(), 1, "%")), Style.BODY);
    table.add(
        List.of("Lowest SpO2", "", figures.text(oximetry.lowestPercent(), 0, "%")), Style.STRONG);
    for (int percent : new int[] {90, 88}) {
      table.add(
          time(
              "Time under " + percent + " %",
              oximetry.minutesUnder(percent),
              oximetry.percentUnder(percent)),
          Style.BODY);
    }
    table.add(time("Signal lost", oximetry.lostMinutes(), oximetry.lostPercent()), Style.BODY);
    return table;
  }

  Table falls() {
    OximetryMeasures oximetry = report.oximetry(NightPart.whole(report.chief()));
    Table table = new Table(List.of("", "Number", "ODI"));
    for (int drop : new int[] {3, 4}) {
      table.add(
          List.of(
              "Falls of " + drop + " % or more",
              figures.text(oximetry.falls(drop), 0),
              figures.index(oximetry.odi(drop))),
          drop == 3 ? Style.STRONG : Style.BODY);
    }
    table.add(
        List.of("Hypoxic burden", figures.text(oximetry.hypoxicBurden(), 1, "%·min/h")),
        Style.BODY);
    return table;
  }

  /** The two parts of a split night, and then each pressure at which there was sleep. */
  Table treatment() {
    EventMeasures events = report.chief();
    Titration titration = report.titration;
    boolean staged = !report.isPerRecordingHour();
    List<String> heading =
        new ArrayList<>(
            List.of(
                "",
                staged ? "Sleep, min" : "Minutes",
                "Supine, min",
                report.indexName(),
                "Central",
                "ODI 3 %",
                "Lowest SpO2"));
    if (staged) {
      heading.add(2, "REM, min");
      heading.add("Arousals");
    }
    Table table = new Table(heading);
    if (titration.splitSeconds().isPresent()) {
      table.add(treated("Diagnostic", titration.diagnostic(events)), Style.STRONG);
      table.add(treated("Treatment", titration.treatment(events)), Style.STRONG);
    }
    for (int level : titration.levels()) {
      NightPart part = titration.at(level, events);
      if (part.minutes().number() > 0) {
        table.add(treated(level + " cmH2O", part), Style.BODY);
      }
    }
    return table;
  }

  private List<String> treated(String name, NightPart part) {
    OximetryMeasures oximetry = report.oximetry(part);
    List<String> cells =
        new ArrayList<>(
            List.of(
                name,
                figures.text(part.minutes(), 1),
                figures.text(report.supine(part).minutes(), 1),
                figures.index(part.ahi()),
                figures.index(part.index(part.count(EventType.APNEA_CENTRAL))),
                figures.index(oximetry.odi(3)),
                figures.text(oximetry.lowestPercent(), 0, "%")));
    if (!report.isPerRecordingHour()) {
      cells.add(2, figures.text(Report.rem(part).minutes(), 1));
      cells.add(figures.index(part.arousalIndex()));
    }
    return cells;
  }

  private List<String> row(String name, NightPart part) {
    return List.of(
        name,
        figures.text(part.minutes(), 1),
        figures.text(part.apneasAndHypopneas(), 0),
        figures.index(part.ahi()));
  }

  private List<String> lengths(String name, Predicate<EventType> types) {
    return List.of(
        name,
        figures.text(report.chief().seconds(types, DoubleSummaryStatistics::getAverage), 0, "s"),
        figures.text(report.chief().seconds(types, DoubleSummaryStatistics::getMax), 0, "s"));
  }

  private List<String> time(String name, Measure minutes, Measure percent) {
    return List.of(name, figures.text(minutes, 1, "min"), figures.text(percent, 1, "%"));
  }
}
