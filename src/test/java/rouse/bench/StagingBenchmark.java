package rouse.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.detect.stages.Nights;
import rouse.detect.stages.Stages;
import rouse.detect.standard.Alteration;
import rouse.io.open.Annotations;
import rouse.io.open.Recordings;
import rouse.stats.Confusion;
import rouse.study.Channel;
import rouse.study.Hypnogram;
import rouse.study.KnownEvents;
import rouse.study.MissingChannelException;
import rouse.study.Recording;

/** The stager's speed on the demo's night, and how it holds up when the real night is changed. */
final class StagingBenchmark {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private StagingBenchmark() {}

  static void run(BenchFiles files) throws IOException, InterruptedException {
    try {
      for (int hours : List.of(8, 8, 8, 80)) {
        time(files.night(hours), hours);
      }
      String data = System.getenv("ROUSE_DATA");
      if (data == null) {
        System.err.println("ROUSE_DATA is not set, so the real night is left out.");
      } else {
        alter(Path.of(data, "staging", "ucddb-night"));
      }
    } catch (MissingChannelException missing) {
      throw new IllegalStateException(missing);
    }
  }

  /** CPU time, all of it on one thread. The first run starts with nothing compiled. */
  private static void time(Path file, int hours) throws IOException, MissingChannelException {
    try (Recording night = Recordings.open(file)) {
      int seconds = Detection.secondsIn(night.durationSeconds());
      long start = THREADS.getCurrentThreadCpuTime();
      Detector.Analysis analysis = Nights.SHIPPED.analyse(night, Hypnogram.UNSTAGED);
      analysis.survey(0, seconds);
      long read = THREADS.getCurrentThreadCpuTime();
      analysis.detect(0, seconds);
      long staged = THREADS.getCurrentThreadCpuTime();
      KnownEvents known =
          KnownEvents.of(Nights.scoring(Nights.stages(analysis, night), e -> e % 20 == 0), seconds);
      long given = THREADS.getCurrentThreadCpuTime();
      analysis.following(known).orElseThrow().detect(0, seconds);
      long again = THREADS.getCurrentThreadCpuTime();
      System.gc();
      long heap = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
      System.out.printf(
          Locale.ROOT,
          "%d h: reading %.2f s, staging %.2f s, staging again %.3f s; live heap %d MB; %s%n",
          hours,
          (read - start) / 1e9,
          (staged - read) / 1e9,
          (again - given) / 1e9,
          heap >> 20,
          analysis.channels());
    }
  }

  private static void alter(Path folder) throws IOException, MissingChannelException {
    try (Recording night = Recordings.open(folder.resolve("ucddb018.edf"))) {
      Annotations scoring = Annotations.read(folder.resolve("ucddb018.events.tsv"), night);
      int[] truth = Nights.stagesOf(scoring.annotations(), night.durationSeconds());
      for (Alteration alteration : Alteration.values()) {
        print(alteration.name(), Nights.compare(truth, Nights.stage(alteration.of(night))));
      }
      Channel eeg = night.channels().get(0);
      int epochs = truth.length;
      int[] wake = IntStream.range(0, epochs).filter(e -> truth[e] == Stages.WAKE).toArray();
      IntStream evening = IntStream.range(0, 720).map(i -> wake[i % wake.length]);
      int[] longer = IntStream.concat(evening, IntStream.range(0, epochs)).toArray();
      int[] after = Nights.stage(Nights.spliced(eeg, longer));
      print(
          "after 6 h of its own wake",
          Nights.compare(truth, Arrays.copyOfRange(after, 720, longer.length)));
      part("its first 90 min", eeg, truth, IntStream.range(0, 180));
      part("its first half", eeg, truth, IntStream.range(0, epochs / 2));
      part("its second half", eeg, truth, IntStream.range(epochs / 2, epochs));
      part("without its N3", eeg, truth, IntStream.range(0, epochs).filter(e -> truth[e] != 3));
      part("without its R", eeg, truth, IntStream.range(0, epochs).filter(e -> truth[e] != 4));
      part("its wake alone", eeg, truth, Arrays.stream(wake));
    }
  }

  private static void part(String what, Channel eeg, int[] truth, IntStream kept)
      throws MissingChannelException {
    int[] epochs = kept.toArray();
    int[] stages = Nights.stage(Nights.spliced(eeg, epochs));
    print(what, Nights.compare(Arrays.stream(epochs).map(e -> truth[e]).toArray(), stages));
  }

  private static void print(String what, Confusion confusion) {
    System.out.printf(
        Locale.ROOT,
        "%s: kappa %.3f, agreement %.3f%n",
        what,
        confusion.kappa(),
        confusion.agreement());
  }
}
