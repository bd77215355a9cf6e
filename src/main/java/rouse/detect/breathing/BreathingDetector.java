package rouse.detect.breathing;

import java.util.Set;
import rouse.detect.Detector;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.study.KnownEvents;
import rouse.study.MissingChannelException;
import rouse.study.Recording;
import rouse.study.Scoring;

/**
 * Suggests apneas, hypopneas and RERAs, as docs/detectors/breathing.md describes.
 *
 * @param apneaDropPercent the least fall in flow that makes an apnea
 * @param hypopneaDropPercent the least that can make a hypopnea
 * @param shortestSeconds how long either must last
 */
public record BreathingDetector(
    double apneaDropPercent, double hypopneaDropPercent, double shortestSeconds)
    implements Detector {
  public static final String NAME = "breathing";
  public static final BreathingDetector STANDARD = new BreathingDetector(90, 30, 10);

  public BreathingDetector {
    if (!(hypopneaDropPercent >= 10
        && hypopneaDropPercent < apneaDropPercent
        && apneaDropPercent <= 99)) {
      throw new IllegalArgumentException(
          "the falls in flow must lie between 10 and 99%, a hypopnea's below an apnea's");
    }
    if (!(shortestSeconds >= 6 && shortestSeconds <= 60)) {
      throw new IllegalArgumentException("the shortest event must last between 6 and 60 s");
    }
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Family family() {
    return Family.BREATHING;
  }

  @Override
  public Set<Family> reads() {
    return Set.of(Family.STAGES, Family.AROUSALS, Family.DESATURATIONS);
  }

  @Override
  public Analysis analyse(Recording recording, Hypnogram hypnogram) throws MissingChannelException {
    KnownEvents none = KnownEvents.of(Scoring.EMPTY, recording.durationSeconds());
    return analyse(recording, new Evidence(recording, none, hypnogram));
  }

  @Override
  public Analysis analyse(Recording recording, KnownEvents known) throws MissingChannelException {
    return analyse(recording, new Evidence(recording, known, known.staged()));
  }

  private Analysis analyse(Recording recording, Evidence evidence) throws MissingChannelException {
    return new BreathingAnalysis(
        new Falls(Hookup.of(recording), this, recording.durationSeconds()), evidence);
  }
}
