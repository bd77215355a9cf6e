package rouse.detect.stages;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * One night, ready to be staged again whenever a person gives more epochs. Immutable. The weights
 * here and in the classes that it uses were chosen on Sleep-EDF nights that were left out of
 * training.
 */
public final class Staging {
  /** The power of the trained model's opinion, with no stage given and with very many. */
  private static final double MODEL_POWER = 0.55;

  private static final double TAUGHT_MODEL_POWER = 0.2;
  private static final double NIGHT_POWER = 0.35;

  /** The chain takes neighbours for independent witnesses. This power undoes its overconfidence. */
  private static final double SOFTENING = 0.45;

  private static final double TAUGHT_SOFTENING = 0.65;

  private final Transitions transitions;
  private final Evidence evidence;
  private final Discriminant discriminant;

  public Staging(StageModel model, MeasuredNight night) {
    transitions = model.transitions();
    evidence = Evidence.of(model, night);
    discriminant = new Discriminant(evidence.used());
  }

  /**
   * Five probabilities for each epoch; NaN where it has neither EEG nor a given stage.
   *
   * @param stages for each epoch, a person's or {@link Stages#NONE}
   */
  public double[][] probabilities(int[] stages) {
    GivenStages given = new GivenStages(stages, evidence);
    double[] leaning = given.leaning();
    double[][] model = each(epoch -> Stages.blend(evidence.probabilities()[epoch], 1, leaning, 1));
    double[][] first = transitions.smooth(each(epoch -> given.over(epoch, model[epoch])));
    double[][] own = discriminant.opinion(first, given);
    double power = between(MODEL_POWER, TAUGHT_MODEL_POWER, given.trust());
    double[][] second =
        transitions.smooth(
            each(e -> given.over(e, Stages.blend(model[e], power, own[e], NIGHT_POWER))));
    double softening = between(SOFTENING, TAUGHT_SOFTENING, given.trust());
    return each(e -> given.over(e, evidence.has(e) ? soften(second[e], softening) : model[e]));
  }

  /** The leads that have a say. */
  MeasuredNight used() {
    return evidence.used();
  }

  private double[][] each(IntFunction<double[]> row) {
    return IntStream.range(0, evidence.used().epochs()).mapToObj(row).toArray(double[][]::new);
  }

  private static double[] soften(double[] probabilities, double power) {
    return Stages.normalise(Arrays.stream(probabilities).map(p -> Math.pow(p, power)).toArray());
  }

  private static double between(double from, double to, double share) {
    return from + share * (to - from);
  }
}
