package rouse.demo;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Every heartbeat of the night, and the ECG that it draws. */
final class Heart {
  private static final double CONTROL_RATE_HZ = 2;
  private static final double SHORTEST_RR_SECONDS = 0.45;

  private final SeededRandom dice;
  private final double[] beatSeconds;
  private final BitSet ectopic = new BitSet();
  private final Waveform inflation;

  Heart(Stages stages, Disturbances disturbances, Breathing breathing, SeededRandom dice) {
    this.dice = dice;
    inflation = breathing.inflation();
    int night = stages.durationSeconds();
    double[] rr =
        rrSeconds(stages, disturbances)
            .sample(0, (int) ((night + 5) * CONTROL_RATE_HZ), CONTROL_RATE_HZ);
    double[] beats = new double[(int) (night / SHORTEST_RR_SECONDS) + 2];
    int count = 0;
    double nextEctopic = dice.between(900, 3000);
    double interval = rr[0];
    for (double time = dice.between(0.3, 0.6); time < night; time += interval) {
      // A ventricular beat comes early but leaves the sinus node alone, so a full pause follows.
      if (time > nextEctopic && !disturbances.isArousedWithin(time - 70, time + 40)) {
        ectopic.set(count);
        nextEctopic = time + dice.between(600, 4800);
      }
      beats[count] = ectopic.get(count) ? time - 0.34 * interval : time;
      count++;
      double position = (time + interval) * CONTROL_RATE_HZ;
      int before = (int) position;
      double planned = rr[before] + (position - before) * (rr[before + 1] - rr[before]);
      interval = Math.max(SHORTEST_RR_SECONDS, planned * dice.jitter(0.006));
    }
    beatSeconds = Arrays.copyOf(beats, count);
  }

  /** The length of the RR interval that ends at each time. */
  private Waveform rrSeconds(Stages stages, Disturbances disturbances) {
    List<Arousal> arousals = disturbances.arousals();
    Waveform vagalTone = WaveTrain.of(arousals, 20, Heart::vagalWithdrawal).plus(1);
    Waveform sinusArrhythmia =
        inflation.times(stages.levels(-0.035, -0.05, -0.06, -0.07, -0.035)).times(vagalTone);
    Waveform mayerWaves =
        Noise.shaped(dice.fork("spectrum"), CONTROL_RATE_HZ, Noise.band(0.075, 0.115, 4))
            .play(dice.fork("LF"), stages.levels(0.022, 0.018, 0.014, 0.008, 0.022), 10);
    Waveform change =
        Waveform.sum(
            List.of(
                sinusArrhythmia,
                mayerWaves,
                Waveform.drift(dice.fork("VLF"), 23, 1)
                    .times(stages.levels(0.04, 0.025, 0.018, 0.008, 0.05)),
                Waveform.drift(dice.fork("trend"), 1100, 0.03),
                WaveTrain.of(arousals, 30, Heart::response),
                WaveTrain.of(disturbances.breathing(), 5, Heart::slowing)));
    return stages.levels(0.87, 0.95, 1, 1.01, 0.92).times(change.plus(1));
  }

  /**
   * The share by which RR changes: a minimum 7 s after the onset, deeper with chin activity, and
   * then a rebound (Mendez et al. 2008, section 3.2).
   */
  private static Waveform response(Arousal arousal) {
    double depth = (arousal.withChin() ? 0.17 : 0.1) + 0.07 * arousal.strength();
    double delay = Math.max(0, arousal.durationSeconds() - 6) / 2;
    return Curve.from(arousal.onsetSeconds())
        .to(4, -0.55)
        .to(7, -1)
        .to(10 + delay, -0.45)
        .to(15.5 + delay, 0.33)
        .to(25 + delay, 0)
        .times(depth);
  }

  private static Waveform vagalWithdrawal(Arousal arousal) {
    return Curve.from(arousal.onsetSeconds()).to(3, -0.6).to(9, -0.6).to(18, 0);
  }

  private static Waveform slowing(BreathingEvent event) {
    return Curve.from(event.onsetSeconds())
        .to(event.durationSeconds() - 2, 0.01 + 0.005 * event.desaturationPercent())
        .to(event.durationSeconds() + 4, 0);
  }

  /** Lead II, in millivolts. Breathing moves the baseline and turns the heart's axis. */
  Waveform ecg() {
    return beats()
        .times(inflation.times(-0.09).plus(1))
        .plus(Waveform.drift(dice.fork("baseline"), 2.1, 0.035));
  }

  /** The bare complexes, in millivolts. */
  Waveform beats() {
    return new WaveTrain(beatSeconds, 0.6, i -> ectopic.get(i) ? ventricularBeat(i) : sinusBeat(i));
  }

  /** The push of each beat against the chest, which shows on a belt in a central apnea. */
  Waveform pulses() {
    return new WaveTrain(beatSeconds, 0.6, i -> Curve.from(beatSeconds[i]).to(0.2, 1).to(0.55, 0));
  }

  private Waveform sinusBeat(int i) {
    double r = 0.21;
    double rr = i == 0 ? 1 : Math.min(1.2, beatSeconds[i] - beatSeconds[i - 1]);
    // Repolarisation lengthens with the square root of RR (Bazett).
    double tail = 0.36 * Math.sqrt(rr);
    SeededRandom size = dice.fork(i);
    return Curve.from(beatSeconds[i] - r)
        .to(0.055, 0.11 * size.jitter(0.1))
        .to(0.11, 0)
        .to(r - 0.042, -0.01)
        .to(r - 0.026, -0.1)
        .to(r, 1.1 * size.jitter(0.025))
        .to(r + 0.026, -0.24 * size.jitter(0.08))
        .to(r + 0.052, -0.01)
        .to(r + 0.42 * tail, 0.05)
        .to(r + 0.73 * tail, 0.28 * size.jitter(0.05))
        .to(r + tail, 0.02)
        .to(r + tail + 0.1, 0);
  }

  /** Wide, with no P wave and a T wave that points the other way. */
  private Waveform ventricularBeat(int i) {
    return Curve.from(beatSeconds[i] - 0.065)
        .to(0.065, 1.45)
        .to(0.135, -0.3)
        .to(0.19, -0.25)
        .to(0.32, -0.55)
        .to(0.48, 0);
  }
}
