package rouse.learn.stages;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import rouse.detect.stages.MeasuredLead;
import rouse.detect.stages.Stager;
import rouse.detect.stages.Stages;
import rouse.detect.stages.WaveMeasures;

/**
 * Makes other recordings out of a night. The context trees judge an epoch against the rest, so they
 * must also meet naps, nights that lack a stage, hours of wake, and other recorders.
 */
final class Variations {
  private static final int FEWEST = Stager.FEWEST_EPOCHS;

  private final Random random;

  Variations(Random random) {
    this.random = random;
  }

  /** The epochs of one variation, in order; -1 for a gap. */
  int[] epochs(int[] stages) {
    int[] inBed = inBed(stages);
    int[] awake = IntStream.range(0, stages.length).filter(e -> stages[e] == Stages.WAKE).toArray();
    double choice = random.nextDouble();
    int[] epochs;
    if (choice < 0.2) {
      epochs = part(inBed);
    } else if (choice < 0.4) {
      int kept = random.nextInt(1 << Stages.COUNT) | 1 << random.nextInt(Stages.COUNT);
      epochs =
          Arrays.stream(inBed)
              .map(e -> stages[e] != Stages.NONE && (kept >> stages[e] & 1) == 1 ? e : -1)
              .toArray();
    } else if (choice < 0.45) {
      epochs = awake;
    } else if (choice < 0.55 && awake.length > 0) {
      IntStream evening = IntStream.range(0, random.nextInt(2 * stages.length));
      epochs =
          IntStream.concat(evening.map(i -> awake[i % awake.length]), Arrays.stream(inBed))
              .toArray();
    } else {
      epochs = inBed;
    }
    return Arrays.stream(epochs).filter(epoch -> epoch >= 0).count() >= FEWEST ? epochs : inBed;
  }

  /**
   * The lead as another recorder might show it. Filters and noise shift these measures: between
   * Sleep-EDF and the Challenge's clips, by about these spreads, and mostly downwards.
   */
  MeasuredLead onAnotherRecorder(MeasuredLead lead) {
    double crossings = Math.exp(random.nextGaussian(0, 0.15));
    double mobility = Math.exp(random.nextGaussian(0, 0.15));
    double complexity = Math.exp(random.nextGaussian(-0.1, 0.2)) / mobility;
    double higuchi = random.nextGaussian(0, 0.04);
    double turns = random.nextGaussian(-120, 250);
    float[][] waves = new float[lead.epochs()][];
    for (int epoch = 0; epoch < waves.length; epoch++) {
      float[] measures = lead.waves()[epoch].clone();
      measures[WaveMeasures.CROSSINGS] *= (float) crossings;
      measures[WaveMeasures.MOBILITY] *= (float) mobility;
      measures[WaveMeasures.COMPLEXITY] *= (float) complexity;
      measures[WaveMeasures.HIGUCHI] += (float) higuchi;
      measures[WaveMeasures.TURNS] += (float) turns;
      waves[epoch] = measures;
    }
    return new MeasuredLead(lead.label(), lead.kind(), waves, lead.spectra());
  }

  /** With little of the wake around sleep, since the quiet wake near it is the hard part. */
  private int[] inBed(int[] stages) {
    int[] asleep = IntStream.range(0, stages.length).filter(e -> stages[e] > Stages.WAKE).toArray();
    if (asleep.length == 0) {
      return IntStream.range(0, stages.length).toArray();
    }
    int from = asleep[0] - random.nextInt(5, 60);
    int to = asleep[asleep.length - 1] + random.nextInt(1, 30);
    return IntStream.range(Math.max(0, from), Math.min(stages.length, to)).toArray();
  }

  /** From ten minutes to four hours; half of them start awake, as a nap does. */
  private int[] part(int[] epochs) {
    int from = random.nextBoolean() ? 0 : random.nextInt(epochs.length);
    int to = from + random.nextInt(FEWEST, 480);
    return Arrays.copyOfRange(epochs, from, Math.min(epochs.length, to));
  }
}
