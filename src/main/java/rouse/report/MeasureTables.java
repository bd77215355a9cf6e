package rouse.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import rouse.heart.HrvMeasure;
import rouse.hrv.locked.Context.Cause;
import rouse.report.pdf.Style;
import rouse.report.pdf.Table;
import rouse.study.EventType;

/** The tables of sleep, of events and of the heart. */
record MeasureTables(Report report, Figures figures) {
  private static final Map<EventType, String> EVENT_NAMES =
      Map.of(
          EventType.APNEA_OBSTRUCTIVE,
          "obstructive apneas",
          EventType.APNEA_CENTRAL,
          "central apneas",
          EventType.APNEA_MIXED,
          "mixed apneas",
          EventType.APNEA,
          "unclassified apneas",
          EventType.HYPOPNEA,
          "hypopneas");

  private static final List<String> COUNTED = List.of("", "Number", "Index");

  Table sleep() {
    SleepMeasures sleep = report.sleep;
    Table table = new Table(List.of("", ""));
    table.add(List.of("Recording time, min", text(sleep.recordingTime(), 1)), Style.BODY);
    table.add(List.of("Total sleep time (TST), min", text(sleep.totalSleep(), 1)), Style.STRONG);
    table.add(List.of("Sleep efficiency, %", text(sleep.efficiencyPercent(), 1)), Style.STRONG);
    table.add(List.of("Sleep latency, min", text(sleep.sleepLatency(), 1)), Style.BODY);
    table.add(List.of("REM latency, min", text(sleep.remLatency(), 1)), Style.BODY);
    table.add(List.of("Wake after sleep onset (WASO), min", text(sleep.waso(), 1)), Style.BODY);
    return table;
  }

  Table stages() {
    Table table = new Table(List.of("Stage", "Minutes", "% of TST"));
    for (EventType stage : Report.STAGES) {
      String minutes = text(report.sleep.time(stage), 1);
      String share = stage.isSleep() ? text(report.sleep.percentOfSleep(stage), 1) : "";
      table.add(List.of(stage.id(), minutes, share), Style.BODY);
    }
    table.add(List.of("Not staged", text(report.sleep.unscored(), 1), ""), Style.BODY);
    return table;
  }

  Table arousals() {
    EventMeasures events = report.events;
    Table table = new Table(COUNTED);
    table.add(counted("Arousals", events.arousalCount(), events), Style.STRONG);
    for (EventType stage : SleepMeasures.SLEEP) {
      String count = text(events.arousalCount(stage), 0);
      table.add(
          List.of("   in " + stage.id(), count, figures.index(events.arousalIndex(stage))),
          Style.BODY);
    }
    if (events.arousalCount(EventType.W).number() > 0) {
      table.add(List.of("   in wake", text(events.arousalCount(EventType.W), 0), ""), Style.BODY);
    }
    table.add(
        counted("   respiratory", events.arousalCount(Cause.RESPIRATORY), events), Style.BODY);
    table.add(
        counted("   leg-related", events.arousalCount(Cause.LEG_MOVEMENT), events), Style.BODY);
    if (events.arousalsOfUnknownCause().number() > 0) {
      table.add(
          counted("   of unknown cause", events.arousalsOfUnknownCause(), events), Style.BODY);
    } else {
      boolean legs = events.count(EventType.LEG_MOVEMENT) instanceof Measure.Known;
      table.add(
          counted(
              legs ? "   spontaneous" : "   spontaneous or leg-related",
              events.arousalCount(Cause.SPONTANEOUS),
              events),
          Style.BODY);
    }
    return table;
  }

  Table legs() {
    EventMeasures events = report.events;
    Table table = new Table(COUNTED);
    table.add(counted("Leg movements", events.count(EventType.LEG_MOVEMENT), events), Style.BODY);
    table.add(counted("   periodic (PLM)", events.periodicMovements(), events), Style.STRONG);
    table.add(
        counted("   periodic, with an arousal", events.periodicMovementsWithArousal(), events),
        Style.BODY);
    return table;
  }

  Table breathing() {
    EventMeasures events = report.chief();
    Table table = new Table(COUNTED);
    table.add(counted("Apneas and hypopneas", events.apneasAndHypopneas(), events), Style.STRONG);
    for (EventType type : EventMeasures.LISTED) {
      if (type.isApneaOrHypopnea()
          && (type != EventType.APNEA || events.count(type).number() > 0)) {
        table.add(counted("   " + EVENT_NAMES.get(type), events.count(type), events), Style.BODY);
      }
    }
    table.add(counted("RERAs", events.count(EventType.RERA), events), Style.BODY);
    table.add(counted("All of these (RDI)", events.respiratoryDisturbances(), events), Style.BODY);
    table.add(
        counted("Scored desaturations", events.count(EventType.DESATURATION), events), Style.BODY);
    return table;
  }

  Table variability() {
    Table table =
        new Table(
            Stream.concat(Stream.of("", "All"), Report.STAGES.stream().map(EventType::id))
                .toList());
    table.add(byStage("Mean heart rate, per minute", HrvMeasure.MEAN_HR_BPM, 1), Style.BODY);
    table.add(byStage("SDNN, ms", HrvMeasure.SDNN_MS, 1), Style.BODY);
    table.add(byStage("RMSSD, ms", HrvMeasure.RMSSD_MS, 1), Style.BODY);
    table.add(byStage("pNN50, %", HrvMeasure.PNN50_PERCENT, 1), Style.BODY);
    table.add(byStage("LF power, ms²", HrvMeasure.LF_MS2, 0), Style.BODY);
    table.add(byStage("HF power, ms²", HrvMeasure.HF_MS2, 0), Style.BODY);
    table.add(byStage("LF/HF", HrvMeasure.LF_HF, 2), Style.BODY);
    table.add(byStage("Normal intervals", HrvMeasure.NN_INTERVALS, 0), Style.BODY);
    return table;
  }

  private String text(Measure measure, int decimals) {
    return figures.text(measure, decimals);
  }

  private List<String> counted(String name, Measure count, EventMeasures events) {
    return List.of(name, text(count, 0), figures.index(events.index(count)));
  }

  private List<String> byStage(String name, HrvMeasure measure, int decimals) {
    List<String> cells =
        new ArrayList<>(List.of(name, text(report.heart.value(measure), decimals)));
    Report.STAGES.forEach(stage -> cells.add(text(report.heart.value(measure, stage), decimals)));
    return cells;
  }
}
