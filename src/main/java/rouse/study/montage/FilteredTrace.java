package rouse.study.montage;

import java.util.ArrayList;
import java.util.List;
import rouse.signal.ZeroPhaseFilter;
import rouse.study.BeatTrain;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Oximetry;

/**
 * A derivation behind its display filters. Any stretch comes out as from filtering the whole night,
 * so no page has a transient at its borders.
 */
public record FilteredTrace(Derivation derivation, ChannelKind kind, Filters filters) {
  private static final int CLIPPED_SAMPLES = 3;
  private static final double JOINED_SECONDS = 0.5;

  /** Filtered samples from {@code firstSample} on, and the flaws of the unfiltered ones. */
  @SuppressWarnings("ArrayRecordComponent") // Too large to copy; nobody writes to it.
  public record Stretch(long firstSample, float[] samples, List<Flaw> flaws) {}

  /** How many samples are read beyond each end of a stretch. */
  public int marginSamples() {
    return Math.max(filters.at(derivation.rateHz()).settlingSamples(), flatSamples());
  }

  public Stretch read(long first, int count) {
    ZeroPhaseFilter filter = filters.at(derivation.rateHz());
    int margin = Math.max(filter.settlingSamples(), flatSamples());
    Flaws flaws =
        new Flaws(
            first - margin,
            first,
            Math.min(first + count, derivation.length()),
            derivation.rateHz());
    double[] active = readChecked(derivation.active(), first - margin, count + 2 * margin, flaws);
    Channel reference = derivation.reference();
    double[] values =
        derivation.combine(
            active,
            reference == null
                ? null
                : readChecked(reference, first - margin, active.length, flaws));
    findStill(values, flaws);
    if (kind == ChannelKind.SPO2 && reference == null) {
      findLost(
          new Oximetry(derivation.active()).trusted(first - margin, values.length), values, flaws);
    }
    filter.applyInPlace(values);
    float[] samples = new float[count];
    for (int i = 0; i < count; i++) {
      samples[i] = (float) values[margin + i];
    }
    return new Stretch(first, samples, List.copyOf(flaws.found));
  }

  /** An apnea can leave a coarse breathing signal still for a while; SpO2 is still by nature. */
  private int flatSamples() {
    double seconds = !isWaveform() ? 0 : kind.isBreathing() ? 10 : 1;
    return (int) Math.max(2 * CLIPPED_SAMPLES, seconds * derivation.rateHz());
  }

  private boolean isWaveform() {
    // A snoring sensor is flat while the sleeper is silent.
    return !kind.isLevel()
        && kind != ChannelKind.SNORE
        && !(derivation.active().signal() instanceof BeatTrain);
  }

  private double[] readChecked(Channel channel, long first, int count, Flaws flaws) {
    double[] samples = channel.signal().read(first, count);
    double slack = 1e-7 * (channel.highestValue() - channel.lowestValue());
    double low = channel.lowestValue() + slack;
    double high = channel.highestValue() - slack;
    for (int from = 0; from < count && isWaveform() && slack > 0; from++) {
      if (samples[from] <= low || samples[from] >= high) {
        int to = endOfRun(samples, from);
        if (to - from >= CLIPPED_SAMPLES) {
          flaws.add(Flaw.Kind.CLIPPED, from, to);
        }
        from = to - 1;
      }
    }
    return samples;
  }

  private void findStill(double[] values, Flaws flaws) {
    int flat = isWaveform() ? flatSamples() : Integer.MAX_VALUE;
    for (int from = 0; from < values.length; ) {
      int to = endOfRun(values, from);
      if (Double.isNaN(values[from])) {
        flaws.add(Flaw.Kind.MISSING, from, to);
      } else if (to - from >= flat && !flaws.isClipped(from, to)) {
        flaws.add(Flaw.Kind.FLAT, from, to);
      }
      from = to;
    }
  }

  /** What is missing from the file has a mark of its own. */
  private static void findLost(double[] trusted, double[] values, Flaws flaws) {
    for (int from = 0; from < values.length; from++) {
      int to = from;
      while (to < values.length && Double.isNaN(trusted[to]) && !Double.isNaN(values[to])) {
        to++;
      }
      flaws.add(Flaw.Kind.LOST, from, to);
      from = to;
    }
  }

  private static int endOfRun(double[] values, int from) {
    double value = values[from];
    boolean missing = Double.isNaN(value);
    int to = from + 1;
    while (to < values.length && (missing ? Double.isNaN(values[to]) : values[to] == value)) {
      to++;
    }
    return to;
  }

  /** Collects flaws by their indices in an array that starts at sample {@code origin}. */
  private static final class Flaws {
    private final List<Flaw> found = new ArrayList<>();
    private final long origin;
    private final long first;
    private final long end;
    private final double rateHz;

    Flaws(long origin, long first, long end, double rateHz) {
      this.origin = origin;
      this.first = first;
      this.end = end;
      this.rateHz = rateHz;
    }

    void add(Flaw.Kind kind, int from, int to) {
      double fromSeconds = seconds(from);
      if (fromSeconds >= seconds(to)) {
        return;
      }
      Flaw last = found.isEmpty() ? null : found.get(found.size() - 1);
      if (last != null
          && last.kind() == kind
          && last.toSeconds() <= fromSeconds
          && fromSeconds - last.toSeconds() < JOINED_SECONDS) {
        fromSeconds = found.remove(found.size() - 1).fromSeconds();
      }
      found.add(new Flaw(kind, fromSeconds, seconds(to)));
    }

    boolean isClipped(int from, int to) {
      return found.stream()
          .anyMatch(
              f ->
                  f.kind() == Flaw.Kind.CLIPPED
                      && f.fromSeconds() <= seconds(from)
                      && f.toSeconds() >= seconds(to));
    }

    private double seconds(int index) {
      return (double) Math.max(first, Math.min(end, origin + index)) / rateHz;
    }
  }
}
