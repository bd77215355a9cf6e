package rouse.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntSupplier;
import org.apache.commons.math3.stat.StatUtils;
import rouse.demo.DemoNight;
import rouse.heart.BeatDetector;
import rouse.heart.Tachograms;
import rouse.study.ChannelKind;
import rouse.study.Signal;

/** The beats of 8 h of the demo's ECG at 200 Hz, from memory, beside sleepecg. */
final class BeatBenchmark {
  private static final int RUNS = 15;
  private static final String SLEEPECG =
      """
      import numpy, sleepecg, sys, timeit
      ecg = numpy.fromfile(sys.argv[1], '>f8').astype(float)
      detect = lambda: sleepecg.detect_heartbeats(ecg, %s)
      times = timeit.repeat(detect, number=1, repeat=%s)
      print(f' {sleepecg.__version__}: {numpy.median(times):.3f} s, {len(detect())} beats', end='')
      """;

  private BeatBenchmark() {}

  static void run(Path folder) throws IOException, InterruptedException {
    Signal made =
        DemoNight.of(8, DemoNight.DEFAULT_SEED)
            .recording()
            .channels(ChannelKind.ECG)
            .get(0)
            .signal();
    double[] samples = made.read(0, (int) made.length());
    Signal ecg = Signal.of(made.rateHz(), samples);
    double end = ecg.durationSeconds();
    print("beats of 8 h (budget 0.25 s)", () -> BeatDetector.detect(ecg, 0, end).length);
    print("the same with shapes, flags and runs", () -> Tachograms.in(ecg, 0, end).beats());
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * samples.length);
    bytes.asDoubleBuffer().put(samples);
    Path file = Files.write(folder.resolve("ecg.f64"), bytes.array());
    System.out.println(
        "sleepecg" + Python.run("sleepecg", SLEEPECG.formatted(made.rateHz(), RUNS), file));
  }

  private static void print(String what, IntSupplier work) {
    double[] wall = new double[RUNS];
    double[] cpu = new double[RUNS];
    int beats = 0;
    for (int run = 0; run < RUNS; run++) {
      double cpuBefore = cpuSeconds();
      long start = System.nanoTime();
      beats = work.getAsInt();
      wall[run] = (System.nanoTime() - start) / 1e9;
      cpu[run] = cpuSeconds() - cpuBefore;
    }
    System.out.printf(
        Locale.ROOT,
        "%s: %.3f s (CPU %.2f s), %d beats%n",
        what,
        StatUtils.percentile(wall, 50),
        StatUtils.percentile(cpu, 50),
        beats);
  }

  static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }
}
