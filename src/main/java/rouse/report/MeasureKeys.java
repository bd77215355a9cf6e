package rouse.report;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import rouse.hrv.locked.Context.Cause;
import rouse.study.EventType;
import rouse.study.Status;

/** Every measure by its key in JSON and CSV. All nights have the same keys, in the same order. */
record MeasureKeys(Report report) {
  /** Those that stand before the texts of a CSV. Scripts may count on their columns. */
  Map<String, Measure> leading() {
    SleepMeasures sleep = report.sleep;
    EventMeasures events = report.events;
    HeartMeasures heart = report.heart;
    Map<String, Measure> all = new LinkedHashMap<>();
    all.put("tst_min", sleep.totalSleep());
    all.put("sleep_latency_min", sleep.sleepLatency());
    all.put("rem_latency_min", sleep.remLatency());
    all.put("waso_min", sleep.waso());
    all.put("sleep_efficiency_percent", sleep.efficiencyPercent());
    all.put("arousal_index", events.index(events.arousalCount()));
    all.put("ahi", events.index(events.apneasAndHypopneas()));
    all.put("rdi", events.index(events.respiratoryDisturbances()));
    all.put("pending_suggestions", new Measure.Known(report.provenance.count(Status.PENDING)));
    all.put("recording_time_min", sleep.recordingTime());
    all.put("unscored_min", sleep.unscored());
    Report.STAGES.forEach(stage -> all.put(key(stage) + "_min", sleep.time(stage)));
    SleepMeasures.SLEEP.forEach(s -> all.put(key(s) + "_percent", sleep.percentOfSleep(s)));
    all.put("arousal_count", events.arousalCount());
    for (EventType stage : SleepMeasures.SLEEP) {
      all.put("arousal_count_" + key(stage), events.arousalCount(stage));
      all.put("arousal_index_" + key(stage), events.arousalIndex(stage));
    }
    for (Cause cause : Cause.values()) {
      all.put("arousal_count_" + key(cause), events.arousalCount(cause));
      all.put("arousal_index_" + key(cause), events.index(events.arousalCount(cause)));
    }
    for (EventType type : EventMeasures.LISTED) {
      String name = type == EventType.APNEA ? "apnea_unclassified" : type.id();
      all.put(name + "_count", events.count(type));
      all.put(name + "_index", events.index(events.count(type)));
    }
    HeartMeasures.SHOWN.forEach(measure -> all.put(measure.id(), heart.value(measure)));
    for (EventType stage : Report.STAGES) {
      HeartMeasures.SHOWN.forEach(m -> all.put(m.id() + "_" + key(stage), heart.value(m, stage)));
    }
    all.put("arousal_rr_change_percent", heart.rrChangePercent());
    return all;
  }

  /** Those that end a row. A new key goes last. */
  Map<String, Measure> trailing() {
    Map<String, Measure> all = new LinkedHashMap<>();
    breathing(all);
    legsAndArousals(all);
    oximetry(all, "", report.oximetry(NightPart.whole(report.events)));
    perRecordingHour(all);
    Titration titration = report.titration;
    all.put(
        "treatment_start_s",
        Measure.of(titration.splitSeconds().orElse(Double.NaN), "The night is not split."));
    ofPart(titration.diagnostic(report.events))
        .forEach((key, m) -> all.put(key + "_diagnostic", m));
    ofPart(titration.treatment(report.events)).forEach((key, m) -> all.put(key + "_treatment", m));
    all.put("pending_stages", new Measure.Known(report.provenance.pendingStages()));
    return all;
  }

  /** The figures of half a split night, or of a pressure. */
  Map<String, Measure> ofPart(NightPart part) {
    OximetryMeasures oximetry = report.oximetry(part);
    Map<String, Measure> all = new LinkedHashMap<>();
    all.put("sleep_min", part.minutes());
    all.put("r_min", Report.rem(part).minutes());
    all.put("supine_min", report.supine(part).minutes());
    all.put("ahi", part.ahi());
    all.put("apnea_central_index", part.index(part.count(EventType.APNEA_CENTRAL)));
    all.put("arousal_index", part.arousalIndex());
    all.put("odi3", oximetry.odi(3));
    all.put("spo2_min_percent", oximetry.lowestPercent());
    return all;
  }

  private void breathing(Map<String, Measure> all) {
    EventMeasures events = report.events;
    NightPart whole = NightPart.whole(events);
    all.put("ahi_rem", Report.rem(whole).ahi());
    all.put("ahi_nrem", Report.nrem(whole).ahi());
    all.put("ahi_supine", report.supine(whole).ahi());
    all.put("ahi_nonsupine", report.nonsupine(whole).ahi());
    all.put("supine_min", report.supine(whole).minutes());
    all.put("nonsupine_min", report.nonsupine(whole).minutes());
    all.put("apnea_hypopnea_count", events.apneasAndHypopneas());
    lengths(all, "event", EventType::isApneaOrHypopnea);
    lengths(all, "apnea", type -> type != EventType.HYPOPNEA);
    lengths(all, "hypopnea", EventType.HYPOPNEA::equals);
    all.put("hypopnea_rule", new Measure.Known(report.details.hypopneaRule().dropPercent()));
  }

  private void lengths(Map<String, Measure> all, String name, Predicate<EventType> types) {
    all.put(name + "_mean_s", report.events.seconds(types, DoubleSummaryStatistics::getAverage));
    all.put(name + "_longest_s", report.events.seconds(types, DoubleSummaryStatistics::getMax));
  }

  private void legsAndArousals(Map<String, Measure> all) {
    EventMeasures events = report.events;
    all.put("plm_count", events.periodicMovements());
    all.put("plm_index", events.index(events.periodicMovements()));
    all.put("plm_arousal_count", events.periodicMovementsWithArousal());
    all.put("plm_arousal_index", events.index(events.periodicMovementsWithArousal()));
    all.put("arousal_count_w", events.arousalCount(EventType.W));
    all.put("arousal_count_unknown", events.arousalsOfUnknownCause());
    all.put("arousal_index_unknown", events.index(events.arousalsOfUnknownCause()));
  }

  private void perRecordingHour(Map<String, Measure> all) {
    NightPart monitored = report.monitoredTime();
    all.put("monitoring_time_min", monitored.minutes());
    all.put("rei", monitored.ahi());
    all.put("rei_supine", report.supine(monitored).ahi());
    all.put("rei_nonsupine", report.nonsupine(monitored).ahi());
    oximetry(all, "_recording", report.oximetry(monitored));
  }

  private static void oximetry(Map<String, Measure> all, String suffix, OximetryMeasures oximetry) {
    all.put("spo2_mean_percent" + suffix, oximetry.meanPercent());
    all.put("spo2_min_percent" + suffix, oximetry.lowestPercent());
    all.put("t90_min" + suffix, oximetry.minutesUnder(90));
    all.put("t90_percent" + suffix, oximetry.percentUnder(90));
    all.put("t88_min" + suffix, oximetry.minutesUnder(88));
    all.put("odi3" + suffix, oximetry.odi(3));
    all.put("odi4" + suffix, oximetry.odi(4));
    all.put("hypoxic_burden" + suffix, oximetry.hypoxicBurden());
    all.put("spo2_lost_min" + suffix, oximetry.lostMinutes());
    all.put("spo2_lost_percent" + suffix, oximetry.lostPercent());
  }

  private static String key(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
