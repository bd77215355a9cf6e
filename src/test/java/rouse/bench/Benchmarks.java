package rouse.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/** What {@code benchmarks/run} runs. It prints figures and judges none. */
public final class Benchmarks {
  private static final int RUNS = 5;
  private static final int TURNS = 100;
  private static final int NIGHT_SECONDS = 8 * 3600;

  /** The longest is just short of the night, so that it can move. */
  private static final List<Integer> PAGE_SECONDS = List.of(30, 300, 3600, NIGHT_SECONDS - 600);

  private final Path folder;
  private final BenchFiles files;
  private final Display display;

  private Benchmarks(Path folder, Display display) {
    this.folder = folder;
    this.display = display;
    files = new BenchFiles(folder);
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> parts =
        arguments.length > 0
            ? List.of(arguments)
            : List.of(
                "commands", "launch", "pages", "edfbrowser", "events", "long", "maps", "beats");
    Path folder = Files.createDirectories(Path.of("target/benchmarks").toAbsolutePath());
    try (Display display = new Display(folder)) {
      Benchmarks benchmarks = new Benchmarks(folder, display);
      for (String part : parts) {
        switch (part) {
          case "commands" -> benchmarks.commands();
          case "launch" -> benchmarks.launch();
          case "pages" -> benchmarks.pages();
          case "edfbrowser" -> benchmarks.edfBrowser();
          case "events" -> benchmarks.events();
          case "maps" -> MapBenchmark.run();
          case "beats" -> BeatBenchmark.run(folder);
          case "hrv-features" -> HrvFeaturesBenchmark.run(benchmarks.files);
          case "long" -> benchmarks.longRecording();
          case "adapting" -> AdaptingBenchmark.run(folder);
          case "scorings" -> ScoringsBenchmark.run(folder);
          case "scaling" -> ScalingBenchmark.run(folder);
          case "staging" -> StagingBenchmark.run(benchmarks.files);
          case "standard" -> StandardBenchmark.run();
          case "breathing" -> BreathingBenchmark.accuracy();
          case "breathing-speed" -> BreathingBenchmark.speed(folder);
          case "arousal-nights" -> ArousalNightsBenchmark.run();
          case "detect" -> benchmarks.detect();
          case "cohort" -> CohortBenchmark.run(folder);
          default -> System.err.println("There is no benchmark called " + part);
        }
      }
    }
  }

  private void commands() throws IOException, InterruptedException {
    String night = files.night(8).toString();
    for (List<String> command :
        List.of(
            List.of("./rouse", "--version"),
            List.of("./rouse", "info", night, "--json"),
            List.of("./rouse", "detect", night, "--out", folder.resolve("detected").toString()),
            List.of("./rouse", "features", night, "--set", "spectral"),
            List.of("./rouse", "report", night, "--out", folder.resolve("report.pdf").toString()),
            List.of("./rouse", "beats", night))) {
      double[] seconds = new double[RUNS];
      for (int run = 0; run < RUNS; run++) {
        long start = System.nanoTime();
        if (display.start(command, Map.of()).waitFor() != 0) {
          throw new IllegalStateException(command + " failed");
        }
        seconds[run] = (System.nanoTime() - start) / 1e9;
      }
      print("rouse %s: %.2f s", command.get(1), median(seconds));
    }
  }

  /** The default detector beside the beta rule, which does little more than read one channel. */
  private void detect() throws IOException, InterruptedException {
    for (int hours : List.of(8, 80)) {
      String night = files.night(hours).toString();
      String out = folder.resolve("detected").toString();
      for (String detector : List.of("standard", "beta-rule")) {
        List<String> command =
            List.of("./rouse", "detect", night, "--detector", detector, "--out", out);
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
          long start = System.nanoTime();
          if (display.start(command, Map.of("JAVA_OPTS", "-Xmx512m")).waitFor() != 0) {
            throw new IllegalStateException(command + " failed");
          }
          seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        print("%s, %d h in a 512 MB heap: %.2f s", detector, hours, median(seconds));
      }
    }
  }

  private void launch() throws IOException, InterruptedException {
    for (String what : List.of(files.night(8).toString(), "demo")) {
      double[] seconds = new double[RUNS];
      double[] detected = new double[RUNS];
      for (int run = 0; run < RUNS; run++) {
        try (Viewer viewer = rouse(what, 30, "")) {
          long start = System.nanoTime();
          seconds[run] = viewer.launchSeconds();
          if (!display.showsHatchedTrack()) {
            throw new IllegalStateException("the empty probability track was not seen");
          }
          Viewer.await(() -> !display.showsHatchedTrack());
          detected[run] = (System.nanoTime() - start) / 1e9;
        }
      }
      print(
          "Rouse, launch to first traces, %s: %.2f s; then to the page's probabilities: %.2f s",
          Path.of(what).getFileName(), median(seconds), median(detected));
    }
  }

  private void pages() throws IOException, InterruptedException {
    for (int seconds : PAGE_SECONDS) {
      try (Viewer viewer = rouse(files.night(8).toString(), seconds, "")) {
        turn("Rouse", viewer, seconds, TURNS, 2 * TURNS, (seconds == 30 ? 6 : 2) * TURNS);
        if (seconds == 30) {
          print("Rouse, idle: %.1f ms a second", viewer.idleMillisPerSecond(10));
        }
      }
    }
  }

  private void edfBrowser() throws IOException, InterruptedException {
    Path night = files.night(8);
    for (int seconds : PAGE_SECONDS) {
      List<String> command =
          List.of(
              "edfbrowser", night.toString(), files.edfBrowserMontage(night, seconds).toString());
      try (Viewer viewer = new Viewer(display, command, Map.of("HOME", folder.toString()))) {
        turn("EDFbrowser", viewer, seconds, seconds > 300 ? 6 : seconds > 30 ? TURNS : 3 * TURNS);
        if (seconds == 30) {
          print("EDFbrowser, launch to first traces: %.2f s", viewer.launchSeconds());
          print("EDFbrowser, idle: %.1f ms a second", viewer.idleMillisPerSecond(10));
        }
      }
    }
  }

  private void events() throws IOException, InterruptedException {
    for (int count : List.of(100, 10_000)) {
      Path night = files.night(8);
      files.score(night, count);
      try (Viewer viewer = rouse(night.toString(), 30, "")) {
        turn("Rouse with " + count + " events", viewer, 30, TURNS, 2 * TURNS);
        double[] millis = new double[21];
        for (int i = 0; i < millis.length; i++) {
          FileTime before = Files.getLastModifiedTime(files.scoringOf(night));
          long start = System.nanoTime();
          display.press("2");
          Viewer.await(() -> files.scoringOf(night).toFile().lastModified() != before.toMillis());
          millis[i] = (System.nanoTime() - start) / 1e6;
          Thread.sleep(400);
        }
        print(
            "Rouse with %d events, from a stage key to the disk: %.0f ms, at worst %.0f ms",
            count, median(millis), Arrays.stream(millis).max().orElseThrow());
      }
    }
  }

  private void longRecording() throws IOException, InterruptedException {
    try (Viewer viewer = rouse(files.night(80).toString(), 30, "-Xmx512m")) {
      print("Rouse, 80 h in a 512 MB heap, launch to first traces: %.2f s", viewer.launchSeconds());
      turn("Rouse, 80 h", viewer, 30, TURNS, 2 * TURNS);
      int shown = display.traces();
      display.press("ctrl+9");
      Viewer.await(() -> display.traces() != shown);
      viewer.settle();
      print("Rouse, 80 h, most resident memory: %d MB", viewer.peakMegabytes());
    }
  }

  private Viewer rouse(String what, int pageSeconds, String options)
      throws IOException, InterruptedException {
    String all =
        String.join(
            " ",
            System.getenv().getOrDefault("JAVA_OPTS", ""),
            "-Drouse.home=" + folder.resolve("user"),
            options);
    return new Viewer(
        display,
        List.of("./rouse", what, "--page", Integer.toString(pageSeconds)),
        Map.of("JAVA_OPTS", all));
  }

  /**
   * Pages to the end and back. With no whole next page Rouse jumps between the ends; EDFbrowser
   * does not move then, and is made to redraw larger and smaller.
   */
  private static void turn(String who, Viewer viewer, int pageSeconds, int... rounds)
      throws IOException, InterruptedException {
    int pages = NIGHT_SECONDS / pageSeconds - 1;
    viewer.settle();
    StringJoiner results = new StringJoiner(", ");
    List<String> inPlace =
        who.equals("EDFbrowser") ? List.of("minus", "plus") : List.of("End", "Home");
    int turned = 0;
    for (int turns : rounds) {
      int done = turned;
      IntFunction<String> key =
          i ->
              pages <= 0
                  ? inPlace.get((done + i) % 2)
                  : (done + i) / pages % 2 == 0 ? "Next" : "Prior";
      results.add(
          String.format(Locale.ROOT, "%d turns %.1f ms", turns, viewer.millisPerKey(turns, key)));
      turned += turns;
    }
    print("%s, %d s page: %s", who, pageSeconds, results);
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
