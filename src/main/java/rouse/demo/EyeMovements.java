package rouse.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rouse.study.EventType;

/** Blinks and glances in wake, slow eye movements in N1 and rapid ones in REM, in microvolts. */
final class EyeMovements {
  private record OpenEyes(double onsetSeconds, double durationSeconds) implements Timed {}

  private final Stages stages;
  private final SeededRandom dice;

  EyeMovements(Stages stages, SeededRandom dice) {
    this.stages = stages;
    this.dice = dice;
  }

  Waveform at(Site site) {
    return stages.eachEpoch(onset -> Waveform.sum(inEpoch(site, onset)));
  }

  /** An envelope that is about 1 while the eyes are open, which blocks the alpha rhythm. */
  Waveform open() {
    return stages.eachEpoch(
        onset -> Waveform.sum(openEyes(onset).map(open -> open.burst(1)).stream().toList()));
  }

  private Optional<OpenEyes> openEyes(int epochOnset) {
    if (stages.at(epochOnset) != EventType.W || isDrowsy(epochOnset)) {
      return Optional.empty();
    }
    SeededRandom epoch = dice.fork(epochOnset).fork("open");
    return epoch.chance(0.7)
        ? Optional.of(new OpenEyes(epochOnset + epoch.between(8, 15), epoch.between(6, 13)))
        : Optional.empty();
  }

  /** The eyes start to roll in the last epoch of a longer spell awake. */
  private boolean isDrowsy(int epochOnset) {
    return stages.at(epochOnset - 1) == EventType.W
        && stages.at(epochOnset) == EventType.W
        && stages.at(epochOnset + Stages.EPOCH_SECONDS).isSleep();
  }

  private List<Waveform> inEpoch(Site site, int onset) {
    SeededRandom epoch = dice.fork(onset);
    List<Waveform> waves = new ArrayList<>();
    if (stages.at(onset) == EventType.N1 || isDrowsy(onset)) {
      waves.add(slowMovements(onset, epoch).times(site.eyes));
    } else if (stages.at(onset) == EventType.R) {
      int bursts = epoch.chance(0.2) ? 0 : epoch.count(1, 3);
      for (int burst = 0; burst < bursts; burst++) {
        double from = onset + (burst + epoch.between(0, 0.6)) * Stages.EPOCH_SECONDS / bursts;
        waves.add(rapidMovements(from, onset + Stages.EPOCH_SECONDS - 1, epoch).times(site.eyes));
      }
    }
    openEyes(onset)
        .ifPresent(
            open -> {
              // In a blink the positive cornea turns from E1 towards E2 and the forehead.
              double field = site == Site.F4 ? 0.5 : site == Site.C4 ? 0.15 : -site.eyes;
              waves.add(blinks(open, epoch).times(field));
              double from = open.onsetSeconds() + epoch.between(1, 12);
              waves.add(rapidMovements(from, open.endSeconds(), epoch).times(0.6 * site.eyes));
            });
    return waves;
  }

  private static Waveform blinks(OpenEyes open, SeededRandom dice) {
    List<Waveform> blinks = new ArrayList<>();
    for (double t = open.onsetSeconds() + 0.5; t < open.endSeconds(); t += dice.skewed(0.8, 5)) {
      Curve blink =
          Curve.over(t, dice.between(0.6, 0.8)).to(0.15, 1).to(0.32, 0.3).to(0.55, -0.12).to(1, 0);
      blinks.add(blink.times(dice.between(60, 120)));
    }
    return Waveform.sum(blinks);
  }

  private static Waveform slowMovements(double onset, SeededRandom dice) {
    Curve roll = Curve.from(onset + dice.between(0, 5));
    int side = dice.sign();
    double t = 0;
    for (double seconds = dice.between(12, 21); t < seconds; side = -side) {
      t += dice.between(1.2, 2.8);
      roll.to(t, side * dice.between(25, 70));
    }
    return roll.to(t + 2, 0);
  }

  /** Each jump of the gaze decays through the amplifier's high-pass filter. */
  private static Waveform rapidMovements(double from, double until, SeededRandom dice) {
    List<Waveform> jumps = new ArrayList<>();
    double t = from;
    int side = dice.sign();
    for (int left = dice.count(2, 7); left > 0 && t < until; left--) {
      double rise = dice.between(0.07, 0.18);
      Curve jump =
          Curve.from(t).to(rise, 1).to(rise + 0.35, 0.55).to(rise + 1, 0.15).to(rise + 2, 0);
      jumps.add(jump.times(side * dice.skewed(45, 150)));
      side = dice.chance(0.8) ? -side : side;
      t += dice.skewed(0.3, 1.8);
    }
    return Waveform.sum(jumps);
  }
}
