package rouse.bench;

import static rouse.bench.Benchmarks.print;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.stat.StatUtils;
import rouse.demo.DemoNight;
import rouse.detect.EventAccuracy;
import rouse.detect.RealBreathing;
import rouse.detect.Suggested;
import rouse.io.edf.EdfWriter;
import rouse.io.open.Recordings;
import rouse.stats.EventCounts;
import rouse.study.Recording;
import rouse.study.Scoring;

/** The detectors of desaturations, breathing events and leg movements. */
final class BreathingBenchmark {
  private static final int RUNS = 7;

  private BreathingBenchmark() {}

  static void accuracy() throws IOException {
    Path data =
        Path.of(Objects.requireNonNull(System.getenv("ROUSE_DATA"), "ROUSE_DATA is not set"));
    EventAccuracy rouse = new EventAccuracy(data, EventAccuracy.ROUSE);
    EventAccuracy plain = new EventAccuracy(data, new PlainRule());
    print("| what | Rouse | plain rule |%n|---|---|---|");
    EventCounts apneas = rouse.cpapApneas();
    row("apneas in CPAP flow against the device's, event F1", apneas.f1(), plain.cpapApneas().f1());
    row(
        "apneas an hour in clips of plain sleep",
        rouse.apneasAnHourOfPlainSleep(),
        plain.apneasAnHourOfPlainSleep());
    EventAccuracy.Agreement ours = rouse.desaturations();
    EventAccuracy.Agreement theirs = plain.desaturations();
    row("desaturations against marked epochs an hour, r over people", ours.r(), theirs.r());
    row("marked epochs with a nadir within one epoch", ours.marksFound(), theirs.marksFound());
    row("nadirs with a mark that near", ours.nadirsMarked(), theirs.nadirsMarked());
    print(
        "CPAP apneas: %d found, %d missed, %d more",
        apneas.found(), apneas.missed(), apneas.falseAlarms());
    for (Path night : rouse.recordingsIn("oximetry/ucddb")) {
      List<Integer> counts = RealBreathing.countsWithEventsOf(data, night);
      print(
          "%s, its events put into other flow: %d suggested, %d scored",
          night.getFileName(), counts.get(0), counts.get(1));
    }
  }

  /** All three families through the pipeline, from an EDF file of the demo night. */
  static void speed(Path folder) throws IOException {
    for (int hours : List.of(8, 32)) {
      Path file = folder.resolve("demo.edf");
      EdfWriter.write(file, DemoNight.of(hours, 1).recording(), "SYNTHETIC");
      try (Recording night = Recordings.open(file)) {
        double[] seconds = new double[RUNS];
        double[] cpu = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
          double cpuBefore = BeatBenchmark.cpuSeconds();
          long start = System.nanoTime();
          Suggested.in(night, Scoring.EMPTY);
          seconds[run] = (System.nanoTime() - start) / 1e9;
          cpu[run] = BeatBenchmark.cpuSeconds() - cpuBefore;
        }
        double before = megabytesInUse();
        Suggested kept = Suggested.in(night, Scoring.EMPTY);
        print(
            "%d h (budget 1 s for 8 h): first run %.2f s, median %.2f s (CPU %.2f s); %.1f MB kept for %d suggestions",
            hours,
            seconds[0],
            StatUtils.percentile(seconds, 50),
            StatUtils.percentile(cpu, 50),
            megabytesInUse() - before,
            kept.outcome().scoring().suggestions().size());
      }
    }
  }

  private static double megabytesInUse() {
    System.gc();
    return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6;
  }

  private static void row(String what, double rouse, double plain) {
    print("| %s | %.3f | %.3f |", what, rouse, plain);
  }
}
