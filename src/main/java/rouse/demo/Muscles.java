package rouse.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import rouse.study.EventType;

/** The EMG of the chin and the legs, and that which spills into other leads, in microvolts. */
final class Muscles {
  /** A twentieth of a second, which is short enough for a twitch. */
  private static final int STEP = 10;

  private final Stages stages;
  private final Disturbances disturbances;
  private final Waveform moving;
  private final SeededRandom dice;
  private final Noise noise;

  Muscles(Stages stages, Disturbances disturbances, Artifacts artifacts, SeededRandom dice) {
    this.stages = stages;
    this.disturbances = disturbances;
    this.dice = dice;
    moving = artifacts.moving();
    noise = Noise.shaped(dice.fork("noise"), Rhythms.RATE_HZ, Noise.band(22, 75, 3));
  }

  Waveform chin() {
    Waveform tone = stages.levels(9, 5, 3.2, 2.6, 0.9).waxing(dice.fork("tone"), 47, 0.2);
    Waveform bursts = withChinArousals(7, 24).plus(moving.times(70));
    return play("chin", tone.plus(bursts).plus(twitches("chin", 12)));
  }

  Waveform leg(String side, ToDoubleFunction<LegMovement> microvolts) {
    Waveform kicks =
        WaveTrain.of(disturbances.legMovements(), 1, m -> m.burst(microvolts.applyAsDouble(m)));
    Waveform tone = stages.levels(1.8, 1.3, 1.2, 1.2, 1);
    return play(side, tone.plus(kicks).plus(moving.times(90)).plus(twitches(side, 8)));
  }

  /** The noise of electrodes whose contact changes over many minutes. */
  Waveform poorContact() {
    SeededRandom own = dice.fork("contact");
    return noise.play(own, Waveform.drift(own.fork("drift"), 900, 1.5).plus(1.5), 5 * STEP);
  }

  /** Includes the amplifier's own noise. */
  Waveform scalp(Site site) {
    Waveform rms =
        stages.levels(2.2, 0.8, 0.6, 0.6, 0.5).plus(withChinArousals(1, 5)).plus(moving.times(35));
    return noise.play(dice.fork(site.label), rms, 5 * STEP);
  }

  /** The noise on the ECG. */
  Waveform chest() {
    Waveform rms = stages.levels(12, 7, 6, 6, 5).plus(moving.times(40));
    return noise.play(dice.fork("chest"), rms, 5 * STEP);
  }

  private Waveform withChinArousals(double weakest, double strongest) {
    return WaveTrain.of(
        disturbances.arousals().stream().filter(Arousal::withChin).toList(),
        1,
        arousal -> {
          double peak = weakest + (strongest - weakest) * arousal.strength();
          SeededRandom shape = dice.fork((long) arousal.onsetSeconds());
          return Curve.over(arousal.onsetSeconds(), arousal.durationSeconds())
              .to(shape.between(0.08, 0.16), peak * shape.between(0.6, 1))
              .to(shape.between(0.25, 0.4), peak * shape.between(0.6, 1.2))
              .to(shape.between(0.6, 0.8), peak * shape.between(0.3, 0.8))
              .to(1.05, 0);
        });
  }

  /** Brief twitches break through the atonia of REM. */
  private Waveform twitches(String muscle, double microvolts) {
    SeededRandom muscleDice = dice.fork(muscle).fork("twitches");
    return stages.eachEpoch(
        onset -> {
          SeededRandom epoch = muscleDice.fork(onset);
          List<Waveform> twitches = new ArrayList<>();
          for (int left = stages.at(onset) == EventType.R ? epoch.count(0, 2) : 0;
              left > 0;
              left--) {
            twitches.add(
                Curve.over(onset + epoch.between(0, 29), epoch.between(0.1, 0.25))
                    .to(0.4, microvolts * epoch.jitter(0.6))
                    .to(1, 0));
          }
          return Waveform.sum(twitches);
        });
  }

  /** Motor units fire in ragged volleys, so the size flickers. */
  private Waveform play(String muscle, Waveform rms) {
    SeededRandom own = dice.fork(muscle);
    return noise.play(own, rms.waxing(own.fork("volleys"), 0.13, 0.35), STEP);
  }
}
