package rouse.detect.legs;

import java.util.List;
import java.util.Set;
import rouse.detect.Detector;
import rouse.detect.UnfilteredTrace;
import rouse.study.ChannelKind;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.study.KnownEvents;
import rouse.study.MissingChannelException;
import rouse.study.Recording;

/**
 * Suggests leg movements, as docs/detectors/legs.md describes.
 *
 * @param onsetMicrovolts how far the EMG must rise above its resting level
 * @param offsetMicrovolts how near that level it must stay for the movement to be over
 */
public record LegDetector(double onsetMicrovolts, double offsetMicrovolts) implements Detector {
  public static final String NAME = "legs";
  public static final LegDetector STANDARD = new LegDetector(8, 2);

  /** Leaves some EMG between the 10 Hz edge and the Nyquist frequency. */
  private static final double SLOWEST_RATE_HZ = 50;

  public LegDetector {
    if (!(offsetMicrovolts > 0 && offsetMicrovolts <= onsetMicrovolts && onsetMicrovolts <= 200)) {
      throw new IllegalArgumentException(
          "the levels must be above 0 and at most 200 µV, the end's not above the start's");
    }
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Family family() {
    return Family.LEGS;
  }

  @Override
  public Set<Family> reads() {
    return Set.of(Family.STAGES, Family.BREATHING);
  }

  @Override
  public Analysis analyse(Recording recording, Hypnogram hypnogram) throws MissingChannelException {
    return new LegAnalysis(movementsIn(recording), hypnogram, List.of());
  }

  @Override
  public Analysis analyse(Recording recording, KnownEvents known) throws MissingChannelException {
    return new LegAnalysis(movementsIn(recording), known);
  }

  private Movements movementsIn(Recording recording) throws MissingChannelException {
    List<Leg> legs =
        UnfilteredTrace.standard(recording).stream()
            .filter(trace -> trace.kind() == ChannelKind.LEG && trace.isFastEnough(SLOWEST_RATE_HZ))
            .map(trace -> new Leg(trace, this))
            .toList();
    if (legs.isEmpty()) {
      throw new MissingChannelException(
          "leg movements need a leg EMG sampled at 50 Hz or more, and there is none");
    }
    return new Movements(legs, recording.durationSeconds());
  }
}
