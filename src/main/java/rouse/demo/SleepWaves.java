package rouse.demo;

import java.util.ArrayList;
import java.util.List;

/**
 * The waves by which an epoch is staged, at one site, in microvolts: vertex waves, spindles,
 * K-complexes, slow waves and sawtooth waves. None falls in an arousal.
 */
final class SleepWaves {
  private final Disturbances disturbances;
  private final Lightening lightening;
  private final Site site;
  private final int onset;
  private final double end;

  /** Gives the same numbers at every site, so that all see the same waves. */
  private final SeededRandom shared;

  /** Makes each site's view of a wave a little different. */
  private final SeededRandom own;

  private final List<Waveform> waves = new ArrayList<>();

  private SleepWaves(
      Disturbances disturbances,
      Lightening lightening,
      Site site,
      int onsetSeconds,
      SeededRandom dice) {
    this.disturbances = disturbances;
    this.lightening = lightening;
    this.site = site;
    onset = onsetSeconds;
    end = onset + Stages.EPOCH_SECONDS;
    shared = dice.fork(onsetSeconds);
    own = shared.fork(site.label);
  }

  static Waveform at(
      Site site, Lightening lightening, Disturbances disturbances, SeededRandom dice) {
    return lightening
        .stages()
        .eachEpoch(onset -> new SleepWaves(disturbances, lightening, site, onset, dice).all());
  }

  private Waveform all() {
    Stages stages = lightening.stages();
    double depth = stages.depthAt(onset);
    switch (stages.at(onset)) {
      case N1 -> vertexWaves();
      case N2 -> {
        spindles(shared.count(1, 3), 1);
        kComplexes();
        slowWaves(0.02 + 0.35 * depth, 45 + 50 * depth);
        lightening
            .spindleIn(onset)
            .ifPresent(start -> spindle(start, Lightening.SPINDLE_SECONDS, 1.2));
      }
      case N3 -> {
        spindles(shared.count(0, 1), 0.6);
        slowWaves(0.5 + 0.25 * depth, 115 + 10 * depth);
      }
      case R -> sawtoothWaves();
      default -> {}
    }
    return Waveform.sum(waves);
  }

  private void vertexWaves() {
    for (double t = onset + shared.between(0, 30); t < end - 1; t += shared.between(5, 30)) {
      double seconds = shared.between(0.35, 0.48);
      Curve wave = Curve.over(t, seconds).to(0.18, 0.15).to(0.42, -1).to(0.68, 0.35).to(1, 0);
      add(t, seconds, wave, shared.between(45, 80) * site.central * site.central);
    }
  }

  private void spindles(int count, double size) {
    for (int i = 0; i < count; i++) {
      double start = onset + (i + shared.between(0, 0.8)) * Stages.EPOCH_SECONDS / count;
      spindle(start, shared.skewed(0.9, 2), size);
    }
  }

  /** Fast spindles are largest centrally, slow ones frontally. */
  private void spindle(double start, double seconds, double size) {
    double hz = shared.between(12, 14.2);
    double peak = shared.between(0.35, 0.6);
    Curve wave = Curve.from(start + own.between(0, 0.015));
    int halfWaves = (int) (2 * hz * seconds);
    for (int k = 1; k <= halfWaves; k++) {
      double u = (double) k / halfWaves;
      double side = u < peak ? u / peak : (1 - u) / (1 - peak);
      double envelope = side * (2 - side) * own.jitter(0.15);
      wave.to(k / (2 * hz) * (1 + 0.02 * u), k % 2 == 0 ? envelope : -envelope);
    }
    double field = hz > 12.7 ? site.central : site.frontal;
    add(start, seconds, wave, size * shared.between(17, 32) * field);
  }

  private void kComplexes() {
    for (double t = onset + shared.between(0, 42); t < end - 1; t += shared.between(7, 50)) {
      double seconds = shared.between(1.1, 1.7);
      Curve wave =
          Curve.over(t + lagSeconds(), seconds)
              .to(0.08, 0.1)
              .to(shared.between(0.2, 0.25), -1)
              .to(shared.between(0.42, 0.5), shared.between(0.5, 0.8) * own.jitter(0.15))
              .to(0.72, 0.12)
              .to(1, 0);
      add(t, seconds, wave, shared.between(85, 135) * site.frontal);
    }
  }

  /**
   * Trains of waves of 0.6 to 1.6 Hz.
   *
   * @param cover roughly the share of the epoch that they fill
   * @param microvolts their usual frontal size, from peak to peak
   */
  private void slowWaves(double cover, double microvolts) {
    double meanPause = 2.8 * (1 - cover) / cover;
    double start = onset + shared.between(0, meanPause);
    while (start < end - 1) {
      Curve train = Curve.from(start + lagSeconds());
      double t = 0;
      for (int left = shared.count(1, 4); left > 0 && start + t < end - 0.5; left--) {
        double period = shared.between(0.62, 1.6);
        double size = shared.jitter(0.4) * (0.65 + 0.3 * period);
        double negative = t + period * (shared.between(0.2, 0.35) + own.between(-0.06, 0.06));
        double positive = t + period * (shared.between(0.6, 0.8) + own.between(-0.06, 0.06));
        train.to(negative, -0.56 * size * own.jitter(0.35));
        train.to(positive, 0.44 * size * own.jitter(0.35));
        t += period;
      }
      add(start, t, train.to(t + 0.2, 0), microvolts * site.frontal);
      start += t + shared.between(0, 2 * meanPause);
    }
  }

  private void sawtoothWaves() {
    if (!shared.chance(0.6)) {
      return;
    }
    double start = shared.between(onset, end - 4);
    Curve train = Curve.from(start);
    double t = 0;
    for (int left = shared.count(4, 9); left > 0; left--) {
      double period = shared.between(0.27, 0.4);
      double size = shared.jitter(0.3);
      train.to(t + 0.38 * period, 0).to(t + 0.75 * period, -size).to(t + period, size);
      t += period;
    }
    add(start, t, train.to(t + 0.15, 0), shared.between(17, 27) * site.central);
  }

  /** Slow waves travel from the front of the head to the back. */
  private double lagSeconds() {
    return 0.06 * site.occipital * own.jitter(0.4);
  }

  private void add(double start, double seconds, Waveform wave, double microvolts) {
    if (!disturbances.isArousedWithin(start - 2, start + seconds + 0.5)) {
      double size = microvolts * own.jitter(0.12);
      if (start < lightening.endOfN2In(onset)) {
        waves.add(wave.times(size));
      }
    }
  }
}
