package rouse.report;

import java.util.LinkedHashMap;
import java.util.Map;
import rouse.io.Decimals;
import rouse.study.EventType;
import rouse.study.HypopneaRule;
import rouse.study.Status;

/** The definitions behind a report's figures, in the words that it prints. */
final class Definitions {
  private Definitions() {}

  /** Each term with its meaning, in order. */
  static Map<String, String> of(Report report) {
    ReportOptions options = report.options;
    Map<String, String> terms = new LinkedHashMap<>();
    terms.put(
        "Recording time",
        "From lights off to lights on. Where a mark is missing, from the first staged epoch or to"
            + " the last. Epochs last 30 s.");
    terms.put(
        "Total sleep time",
        "TST: the time staged N1, N2, N3 or R within the recording time. Sleep efficiency is its"
            + " share of the recording time.");
    terms.put(
        "Latencies",
        "Sleep latency runs from the start of the recording time to the first epoch of sleep, and"
            + " REM latency from there to the first epoch of R.");
    terms.put(
        "WASO",
        "Wake after sleep onset: recording time less sleep latency and TST. It includes the last"
            + " awakening, and unscored time after sleep onset.");
    terms.put(
        "Events counted",
        "Those that a person scored, accepted or imported; pending and rejected suggestions never. "
            + (options.countsWake()
                ? "All within the recording time count, also those in wake."
                : "An arousal counts in any staged epoch, wake too; any other event if some of it lies"
                    + " in an epoch of sleep.")
            + " Two of a kind at one place count once. Indices are per hour of TST.");
    terms.put(
        "Arousal",
        "An abrupt shift of the EEG, as the scorer judged it. A RERA ends in an arousal, which"
            + " counts once whether or not it is scored as an event of its own. An arousal belongs"
            + " to the stage that it interrupts, and a stage's index is per hour of that stage.");
    terms.put(
        "Cause",
        "An arousal is respiratory if it starts during a breathing event or within "
            + Decimals.seconds(options.respiratorySeconds())
            + " s after it, else leg-related if it lies within "
            + Decimals.seconds(options.legSeconds())
            + " s of a leg movement, else spontaneous. While no breathing events are scored, it is unknown.");
    terms.put(
        "AHI and RDI",
        "AHI is apneas and hypopneas per hour of TST. RDI adds the respiratory-effort-related"
            + " arousals (RERAs).");
    terms.put("Hypopnea rule", hypopneaRule(report));
    terms.put(
        "REI",
        "Respiratory event index: apneas and hypopneas per hour of recording, from lights off to lights"
            + " on. It stands in for the AHI where sleep is not staged, and wake makes it too low.");
    terms.put(
        "SpO2 and ODI",
        "Taken each second of sleep in which the signal is valid. ODI is the falls of 3% or of 4% that"
            + " are found in the signal, whatever is scored, per hour of that time.");
    terms.put(
        "Hypoxic burden",
        "The area of the falls of SpO2 after apneas and hypopneas, under the highest value of the 100 s"
            + " before each one's end, per hour of valid signal (after Azarbarzin et al., Eur Heart J, 2019).");
    terms.put(
        "PLM",
        "Periodic leg movements: four or more that start 5 to 90 s apart, without those within 0.5 s of a"
            + " breathing event. The PLM arousal index counts those within "
            + Decimals.seconds(options.legSeconds())
            + " s of an arousal.");
    terms.put(
        "HRV",
        "Of normal-to-normal intervals, after the Task Force (Circulation 93:1043, 1996). LF is"
            + " 0.04 to 0.15 Hz, HF 0.15 to "
            + Decimals.seconds(options.bands().hfTopHz())
            + " Hz. Nothing is measured across a gap, nor for a stage across another stage.");
    terms.put(
        "Response",
        "Counted arousals are aligned on their shortest RR interval; changes are from the first "
            + MeanResponse.ALIGNMENT.baselineSeconds()
            + " s of the window (Mendez et al., Med Biol Eng Comput, 2008). The map is the mean of"
            + " their smoothed pseudo Wigner-Ville distributions.");
    return terms;
  }

  /** Rouse cannot know by which rule another program's hypopneas were scored. */
  static String hypopneaRule(Report report) {
    HypopneaRule rule = report.details.hypopneaRule();
    boolean imported =
        report.scored.stream()
            .anyMatch(e -> e.type() == EventType.HYPOPNEA && e.status() == Status.IMPORTED);
    return "A fall in flow of 30% for 10 s, with a desaturation of "
        + rule.dropPercent()
        + (rule.acceptsArousal() ? "% or an arousal." : "%.")
        + (imported ? " Imported hypopneas were not checked against it." : "");
  }
}
