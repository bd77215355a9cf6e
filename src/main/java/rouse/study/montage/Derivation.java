package rouse.study.montage;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rouse.study.Channel;
import rouse.study.Recording;
import rouse.study.Signal;

/** A channel minus its reference, if it has one, unfiltered. Voltages are given in µV. */
public record Derivation(Channel active, @Nullable Channel reference) implements Signal {
  public static final String MICROVOLTS = "µV";

  /** The trace's signal, unless the recording lacks its channels or cannot subtract them. */
  public static Optional<Derivation> of(Trace trace, Recording recording) {
    Optional<Channel> active = find(recording, trace.channel());
    if (trace.reference().isEmpty()) {
      return active.map(channel -> new Derivation(channel, null));
    }
    return active.flatMap(
        channel ->
            find(recording, trace.reference())
                .filter(reference -> canSubtract(channel, reference))
                .map(reference -> new Derivation(channel, reference)));
  }

  /** Whether two different channels have one rate and comparable units. */
  public static boolean canSubtract(Channel active, Channel reference) {
    return !active.label().equals(reference.label())
        && active.signal().rateHz() == reference.signal().rateHz()
        && unitOf(active).equals(unitOf(reference));
  }

  public String unit() {
    return unitOf(active);
  }

  @Override
  public double rateHz() {
    return active.signal().rateHz();
  }

  @Override
  public long length() {
    return active.signal().length();
  }

  @Override
  public double[] read(long first, int count) {
    return combine(
        active.signal().read(first, count),
        reference == null ? null : reference.signal().read(first, count));
  }

  @Override
  public boolean mayHaveSamples(double fromSeconds, double toSeconds) {
    return active.signal().mayHaveSamples(fromSeconds, toSeconds);
  }

  /** Turns samples of the active channel, in place, into those of the derivation. */
  double[] combine(double[] activeSamples, double @Nullable [] referenceSamples) {
    double scale = microvoltsPerUnit(active).orElse(1.0);
    if (scale != 1) {
      for (int i = 0; i < activeSamples.length; i++) {
        activeSamples[i] *= scale;
      }
    }
    if (reference != null && referenceSamples != null) {
      double referenceScale = microvoltsPerUnit(reference).orElse(1.0);
      for (int i = 0; i < activeSamples.length; i++) {
        activeSamples[i] -= referenceScale * referenceSamples[i];
      }
    }
    return activeSamples;
  }

  private static Optional<Channel> find(Recording recording, String label) {
    return DistinctLabels.of(recording).channels().stream()
        .filter(c -> c.label().equals(label))
        .findFirst();
  }

  private static String unitOf(Channel channel) {
    return microvoltsPerUnit(channel).isPresent() ? MICROVOLTS : channel.unit();
  }

  private static Optional<Double> microvoltsPerUnit(Channel channel) {
    return switch (channel.unit().strip().toLowerCase(Locale.ROOT)) {
      case "nv" -> Optional.of(1e-3);
      case "uv", "µv", "μv", "microvolt", "microvolts" -> Optional.of(1.0);
      case "mv", "millivolt", "millivolts" -> Optional.of(1e3);
      case "v", "volt", "volts" -> Optional.of(1e6);
      default -> Optional.empty();
    };
  }
}
