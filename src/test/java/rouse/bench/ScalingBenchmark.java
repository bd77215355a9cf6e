package rouse.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import rouse.demo.DemoNight;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Recording;
import rouse.study.Signal;
import rouse.study.montage.Derivation;

/** How the commands' CPU time grows with the length of a gap and with the number of events. */
final class ScalingBenchmark {
  private static final List<String> TYPES =
      List.of("arousal", "hypopnea", "apnea_obstructive", "leg_movement", "desaturation", "rera");

  private ScalingBenchmark() {}

  static void run(Path folder) throws IOException, InterruptedException {
    for (int days : List.of(0, 7, 99)) {
      String night = interrupted(folder.resolve("gap.edf"), days).toString();
      time(days + " days' gap", "detect", night, "--out", folder.resolve("detected").toString());
      time(days + " days' gap", "hrv", night, "--json");
    }
    for (int events : List.of(25_000, 100_000)) {
      String one = scoring(folder.resolve("one.tsv"), events, 1).toString();
      String other = scoring(folder.resolve("other.tsv"), events, 2).toString();
      time(events + " events", "report", "--scoring", one, "--json");
      time(events + " events", "compare", one, other);
    }
  }

  /** Four minutes of the demo as EDF+D, whose second half comes so many days late. */
  private static Path interrupted(Path file, int days) throws IOException {
    Recording demo = DemoNight.of(1, DemoNight.DEFAULT_SEED).recording();
    List<Channel> channels =
        List.of(demo.channels(ChannelKind.EEG).get(0), demo.channels(ChannelKind.ECG).get(0));
    int rate = (int) channels.get(0).signal().rateHz();
    int ecgRate = (int) channels.get(1).signal().rateHz();
    String header =
        fields(8, 0)
            + fields(80, "X X X X", "Startdate X X X X")
            + fields(8, "01.01.20", "22.00.00", 1024)
            + fields(44, "EDF+D")
            + fields(8, 240, 1)
            + fields(4, 3)
            + fields(16, "C4-M1", "ECG", "EDF Annotations")
            + fields(80, "", "", "")
            + fields(8, "uV", "uV", "")
            + fields(8, -8192, -8192, -1, 8191, 8191, 1)
            + fields(8, -32768, -32768, -32768, 32767, 32767, 32767)
            + fields(80, "", "", "")
            + fields(8, rate, ecgRate, 16)
            + fields(32, "", "", "");
    ByteBuffer bytes = ByteBuffer.allocate(1024 + 240 * 2 * (rate + ecgRate + 16));
    bytes.order(ByteOrder.LITTLE_ENDIAN).put(header.getBytes(US_ASCII));
    for (int second = 0; second < 240; second++) {
      for (Channel channel : channels) {
        Signal signal = new Derivation(channel, null);
        int count = (int) signal.rateHz();
        for (double microvolts : signal.read((long) second * count, count)) {
          bytes.putShort((short) (4 * microvolts));
        }
      }
      String stamp = "+" + (second + (second < 120 ? 0 : days * 86_400)) + "\024\024";
      bytes.put(Arrays.copyOf(stamp.getBytes(US_ASCII), 32));
    }
    return Files.write(file, bytes.array());
  }

  private static String fields(int width, Object... values) {
    return Arrays.stream(values)
        .map(value -> (value + " ".repeat(width)).substring(0, width))
        .collect(Collectors.joining());
  }

  /** An epoch of sleep for every four events. */
  private static Path scoring(Path file, int events, long seed) throws IOException {
    Random random = new Random(seed);
    List<String> rows = new ArrayList<>(List.of("onset\tduration\ttrial_type"));
    for (int epoch = 0; epoch < events / 5; epoch++) {
      rows.add(30 * epoch + "\t30\t" + (random.nextBoolean() ? "N2" : "R"));
      for (int i = 0; i < 4; i++) {
        int onset = 30 * epoch + 7 * i + random.nextInt(4);
        rows.add(
            onset
                + "\t"
                + (3 + random.nextInt(9))
                + "\t"
                + TYPES.get(random.nextInt(TYPES.size())));
      }
    }
    return Files.write(file, rows);
  }

  private static void time(String what, String... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "bash",
                "-c",
                "TIMEFORMAT='%U s user, %S s system'; time ./rouse \"$@\" >/dev/null 2>&1",
                "bash"));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).start();
    String time = new String(process.getErrorStream().readAllBytes(), US_ASCII).strip();
    if (process.waitFor() != 0) {
      throw new IllegalStateException(List.of(arguments) + " failed");
    }
    Benchmarks.print("rouse %s, %s: %s", arguments[0], what, time);
  }
}
