package rouse.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import rouse.Internal;

/**
 * Tells recordings apart by their samples, so that a renamed, anonymised or still growing file is
 * the same night. Stored scorings hold these values: the method must never change.
 *
 * @param probes a checksum for each of a few fixed stretches, as far as the recording reaches
 */
public record Fingerprint(List<Long> probes) {
  private static final int[] PROBE_SECONDS = {0, 20, 120, 1200, 7200};
  private static final int PROBE_SAMPLES = 256;
  private static final int PROBE_CHANNELS = 8;
  private static final int LONGEST_PROBE_SECONDS = 4;

  public Fingerprint {
    probes = List.copyOf(probes);
  }

  public static Fingerprint of(Recording recording) {
    List<Long> probes = new ArrayList<>();
    for (int second : PROBE_SECONDS) {
      if (second > 0 && second + LONGEST_PROBE_SECONDS > recording.durationSeconds()) {
        break;
      }
      CRC32 checksum = new CRC32();
      recording.channels().stream()
          .limit(PROBE_CHANNELS)
          .forEach(channel -> addShape(channel.signal(), second, checksum));
      probes.add(checksum.getValue());
    }
    return new Fingerprint(probes);
  }

  /** Whether a change to the samples of a span could change a recording's fingerprint. */
  @Internal
  public static boolean isProbed(double fromSeconds, double toSeconds) {
    return Arrays.stream(PROBE_SECONDS)
        .anyMatch(second -> second <= toSeconds && second + LONGEST_PROBE_SECONDS >= fromSeconds);
  }

  public boolean matches(Fingerprint other) {
    int shared = Math.min(probes.size(), other.probes.size());
    return probes.subList(0, shared).equals(other.probes.subList(0, shared));
  }

  /** Only ups and downs count, which no change of unit or rounding affects. */
  private static void addShape(Signal signal, int second, CRC32 checksum) {
    int count = (int) Math.min(PROBE_SAMPLES, signal.rateHz() * LONGEST_PROBE_SECONDS);
    double[] samples = signal.read(Math.round(second * signal.rateHz()), count);
    for (int i = 1; i < count; i++) {
      checksum.update(samples[i] > samples[i - 1] ? 1 : 0);
    }
  }
}
