package rouse.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import rouse.detect.stages.Stager;
import rouse.detect.standard.NightCounts;
import rouse.detect.standard.Standard;
import rouse.learn.Cohort;
import rouse.learn.Progress;
import rouse.study.EventType;

/** Where the shipped {@code standard} puts its suggestions in real nights of central EEG. */
final class ArousalNightsBenchmark {
  private ArousalNightsBenchmark() {}

  static void run() throws IOException {
    print("suggested stages", count("ucddb-night", Stager.NAME, Standard.NAME).get(0));
    print("no stages", count("ucddb-night", Standard.NAME).get(0));
    List<NightCounts> others = count("ucddb-wake-n3", Standard.NAME);
    System.out.printf(
        Locale.ROOT,
        "N3 of %d other people: %d suggestions in %.1f h%n",
        others.size(),
        others.stream().mapToLong(night -> night.in(EventType.N3)).sum(),
        others.stream().mapToDouble(night -> night.hoursOf(EventType.N3)).sum());
  }

  private static List<NightCounts> count(String folder, String... detectors) throws IOException {
    String data = Objects.requireNonNull(System.getenv("ROUSE_DATA"), "ROUSE_DATA is not set");
    List<NightCounts> nights = new ArrayList<>();
    Cohort.read(Path.of(data, "staging", folder, "cohort.csv"), 1).stream(
        EventType.AROUSAL, Progress.NONE, night -> NightCounts.of(night, detectors), nights::add);
    return nights;
  }

  private static void print(String name, NightCounts night) {
    System.out.printf(
        Locale.ROOT,
        "%-16s %d suggestions, %d in steady wake, %.0f an hour in N2, %d of %d changes missed%n",
        name,
        night.likely().size(),
        night.inSteadyWake(),
        night.in(EventType.N2) / night.hoursOf(EventType.N2),
        night.missedChanges().size(),
        night.changes().size());
  }
}
