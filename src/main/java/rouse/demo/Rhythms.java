package rouse.demo;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * The ongoing EEG, in microvolts: a 1/f background and four rhythms, whose sizes follow the stage
 * and the arousals. Sleep levels were set by the band powers of the Challenge 2018 recordings.
 */
final class Rhythms {
  static final double RATE_HZ = 200;

  /** A quarter of a second, which is abrupt enough for an arousal. */
  private static final int STEP = 50;

  /**
   * A rhythm, its RMS where it is strongest, and the share of power that the sites have in common.
   */
  private record Band(Noise noise, SeededRandom grains, Waveform rms, double share) {
    Waveform at(Site site, double gain) {
      return noise
          .seenBy(List.of(Site.values()).indexOf(site), share)
          .play(grains, rms, STEP)
          .times(gain);
    }
  }

  private final SeededRandom dice;
  private final List<Arousal> arousals;
  private final Band background;
  private final Band delta;
  private final Band theta;
  private final Band alpha;
  private final Band beta;

  Rhythms(Stages stages, List<Arousal> arousals, Waveform eyesOpen, SeededRandom dice) {
    this.dice = dice;
    this.arousals = arousals;
    Waveform unaroused = duringArousals(a -> -0.35 - 0.3 * a.strength()).plus(1);
    DoubleUnaryOperator passband = Noise.band(0.4, 21, 2);
    background =
        band(
            "background",
            hz -> passband.applyAsDouble(hz) / Math.sqrt(hz),
            stages.levels(7.5, 7.5, 8.5, 8, 7),
            0.55);
    delta =
        band(
            "delta",
            Noise.band(0.6, 2, 2),
            stages.levels(0, 3.5, 9.5, 18, 3.5).waxing(dice.fork(1), 5, 0.35).times(unaroused),
            0.7);
    theta =
        band(
            "theta",
            Noise.band(4, 7, 4),
            stages.levels(1, 5.5, 5, 5.5, 4.8).waxing(dice.fork(2), 2.3, 0.5).times(unaroused),
            0.6);
    double alphaHz = dice.between(9.4, 10.4);
    alpha =
        band(
            "alpha",
            Noise.band(alphaHz - 0.5, alphaHz + 0.5, 14),
            stages
                .levels(16, 2, 1.5, 1.2, 2)
                .waxing(dice.fork(3), 2.9, 0.5)
                .times(eyesOpen.times(-0.75).plus(1))
                .plus(duringArousals(a -> 8 + 9 * a.strength())),
            0.65);
    beta =
        band(
            "beta",
            Noise.band(16, 28, 5),
            stages
                .levels(3.6, 1.8, 1, 0.5, 1.5)
                .waxing(dice.fork(4), 3.7, 0.3)
                .plus(duringArousals(a -> 3.2 + 3.6 * a.strength())),
            0.35);
  }

  Waveform at(Site site) {
    double broad = site.isEog() ? 0.62 : site == Site.O2 ? 0.8 : 1;
    return Waveform.sum(
        List.of(
            background.at(site, broad),
            delta.at(site, (site.frontal + broad) / 2),
            theta.at(site, (site.central + broad) / 2),
            alpha.at(site, site.occipital),
            beta.at(site, broad * broad)));
  }

  private Band band(String name, DoubleUnaryOperator spectrum, Waveform rms, double share) {
    SeededRandom own = dice.fork(name);
    return new Band(Noise.shaped(own.fork(0), RATE_HZ, spectrum), own, rms, share);
  }

  private Waveform duringArousals(ToDoubleFunction<Arousal> height) {
    return WaveTrain.of(arousals, 1, arousal -> arousal.burst(height.applyAsDouble(arousal)));
  }
}
