package rouse.detect.stages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What the trained model makes of each epoch, before anything is learned from the night itself.
 *
 * @param used the leads that it rests on
 * @param probabilities NaN in an epoch without EEG; not copied
 */
@SuppressWarnings("ArrayRecordComponent")
record Evidence(MeasuredNight used, double[][] probabilities) {
  /** The EEG is staged alone first. That gives the offsets, and shows which other leads help. */
  static Evidence of(StageModel model, MeasuredNight night) {
    int epochs = night.epochs();
    List<MeasuredLead> eeg = usable(night.eeg());
    MeasuredNight alone = MeasuredNight.of(eeg);
    List<double[][]> context = context(model, alone);
    double[][] first = withShape(model, alone, context, model.transitions().smooth(pool(context)));
    double[][] stages = model.transitions().smooth(first);

    List<MeasuredLead> leads = new ArrayList<>(eeg);
    for (MeasuredLead recorded : List.of(night.eog(), night.chin())) {
      MeasuredLead lead = LeadChecks.withoutNoise(recorded);
      if (LeadChecks.helps(lead, eeg, stages)) {
        leads.add(lead);
      }
    }
    MeasuredNight used = MeasuredNight.of(leads);
    boolean hasEog = used.eog().measured().findAny().isPresent();
    double[][] second = withShape(model, used, hasEog ? context(model, used) : context, stages);
    if (leads.size() > eeg.size()) {
      // The EEG alone keeps a say, in case another lead comes loose for a part of the night.
      for (int epoch = 0; epoch < epochs; epoch++) {
        second[epoch] = Stages.blend(first[epoch], 1 / 3.0, second[epoch], 2 / 3.0);
      }
    }
    return new Evidence(used, second);
  }

  boolean has(int epoch) {
    return !Double.isNaN(probabilities[epoch][0]);
  }

  /** The leads that show sleep; failing that, those with a signal; failing that, an empty one. */
  private static List<MeasuredLead> usable(List<MeasuredLead> eeg) {
    List<MeasuredLead> longEnough =
        eeg.stream().filter(lead -> lead.measured().count() >= Stager.FEWEST_EPOCHS).toList();
    if (longEnough.isEmpty()) {
      return List.of(eeg.get(0).only(epoch -> false));
    }
    List<MeasuredLead> lifelike = longEnough.stream().filter(LeadChecks::persists).toList();
    return lifelike.isEmpty() ? longEnough : lifelike;
  }

  private static List<double[][]> context(StageModel model, MeasuredNight night) {
    List<double[][]> opinions = new ArrayList<>();
    for (MeasuredLead lead : night.eeg()) {
      ContextRows rows = new ContextRows(lead, night.eog());
      opinions.add(each(lead, epoch -> model.context().probabilities(rows.row(epoch))));
    }
    return opinions;
  }

  private static double[][] withShape(
      StageModel model, MeasuredNight night, List<double[][]> context, double[][] stages) {
    if (model.shape().isEmpty()) {
      return pool(context);
    }
    List<double[][]> opinions = new ArrayList<>();
    for (int i = 0; i < context.size(); i++) {
      MeasuredLead lead = night.eeg().get(i);
      double[][] own = context.get(i);
      IntFunction<double[]> shape =
          model.shape().get().opinion(lead, night.eog(), night.chin(), stages);
      opinions.add(each(lead, e -> lead.hasSpectra(e) ? join(own[e], shape.apply(e)) : own[e]));
    }
    return pool(opinions);
  }

  /** Wake is the context trees' to decide; both kinds of trees share out the rest. */
  private static double[] join(double[] context, double[] shape) {
    double[] sleep = Stages.blend(Arrays.copyOfRange(context, 1, Stages.COUNT), 0.5, shape, 0.5);
    double[] joined = context.clone();
    for (int stage = 1; stage < Stages.COUNT; stage++) {
      joined[stage] = (1 - context[Stages.WAKE]) * sleep[stage - 1];
    }
    return joined;
  }

  private static double[][] each(MeasuredLead lead, IntFunction<double[]> opinion) {
    return IntStream.range(0, lead.epochs())
        .mapToObj(epoch -> lead.has(epoch) ? opinion.apply(epoch) : Stages.unknown())
        .toArray(double[][]::new);
  }

  /** The geometric mean of the leads that each epoch has. */
  private static double[][] pool(List<double[][]> opinions) {
    double[][] pooled = new double[opinions.get(0).length][];
    for (int epoch = 0; epoch < pooled.length; epoch++) {
      pooled[epoch] = Stages.unknown();
      int count = 0;
      for (double[][] opinion : opinions) {
        if (!Double.isNaN(opinion[epoch][0])) {
          double share = 1.0 / ++count;
          pooled[epoch] =
              count == 1
                  ? opinion[epoch]
                  : Stages.blend(pooled[epoch], 1 - share, opinion[epoch], share);
        }
      }
    }
    return pooled;
  }
}
