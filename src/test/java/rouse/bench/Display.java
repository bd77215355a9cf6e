package rouse.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A virtual screen of 1920 by 1080 with no graphics card, whose pixels can be read. */
final class Display implements AutoCloseable {
  private static final int WIDTH = 1920;
  private static final int HEIGHT = 1080;
  private static final int TRACK_ROW = 352;

  private final Path folder;
  private final Process server;
  private final Process windowManager;
  private final String name;
  private final IntBuffer pixels;

  Display(Path folder) throws IOException, InterruptedException {
    this.folder = folder;
    server =
        new ProcessBuilder(
                "Xvfb",
                "-displayfd",
                "1",
                "-nolisten",
                "tcp",
                "-screen",
                "0",
                WIDTH + "x" + HEIGHT + "x24",
                "-fbdir",
                folder.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    name = ":" + server.inputReader(UTF_8).readLine();
    windowManager = start(List.of("openbox"), Map.of());
    Thread.sleep(1000);
    try (FileChannel file = FileChannel.open(folder.resolve("Xvfb_screen0"))) {
      int bytes = WIDTH * HEIGHT * Integer.BYTES;
      ByteBuffer mapped = file.map(FileChannel.MapMode.READ_ONLY, file.size() - bytes, bytes);
      pixels = mapped.order(ByteOrder.nativeOrder()).asIntBuffer();
    }
  }

  Process start(List<String> command, Map<String, String> environment) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(
                ProcessBuilder.Redirect.appendTo(folder.resolve("output.txt").toFile()));
    builder.environment().put("DISPLAY", name);
    builder.environment().putAll(environment);
    return builder.start();
  }

  void press(String key) throws IOException, InterruptedException {
    start(List.of("xdotool", "key", key), Map.of()).waitFor();
  }

  /** A checksum of the part of the screen where both programs have their traces. */
  int traces() {
    int hash = 0;
    for (int y = 400; y < 900; y += 3) {
      for (int x = 300; x < 1300; x++) {
        hash = 31 * hash + pixels.get(y * WIDTH + x);
      }
    }
    return hash;
  }

  /** Whether that part holds the many changes of colour that only traces make. */
  boolean showsTraces() {
    int changes = 0;
    for (int y = 400; y < 900; y += 3) {
      for (int x = 300; x < 700; x++) {
        changes +=
            Math.abs((pixels.get(y * WIDTH + x) & 0xff) - (pixels.get(y * WIDTH + x + 1) & 0xff))
                    > 40
                ? 1
                : 0;
      }
    }
    return changes > 2000;
  }

  /** Whether Rouse's probability track is still hatched, as where no result is known. */
  boolean showsHatchedTrack() {
    int changes = 0;
    for (int x = 300; x < 1300; x++) {
      changes += pixels.get(TRACK_ROW * WIDTH + x) == pixels.get(TRACK_ROW * WIDTH + x + 1) ? 0 : 1;
    }
    return changes > 200;
  }

  @Override
  public void close() {
    windowManager.destroy();
    server.destroy();
  }
}
