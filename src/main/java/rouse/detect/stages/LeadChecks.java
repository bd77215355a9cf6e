package rouse.detect.stages;

import java.util.List;
import rouse.study.ChannelKind;

/** Keeps leads that show no sleep from having a say. */
final class LeadChecks {
  /** A scalp lead this many times smaller than it usually is holds only the amplifier's noise. */
  private static final double SILENT_FACTOR = 25;

  /**
   * Fast activity this many times above a lead's quiet level, for minutes, is a loose electrode.
   */
  private static final double LOUD_FACTOR = 15;

  /** From one epoch to the next, the size of steady noise or hum changes by less than this. */
  private static final double STEADY_STEP = 0.03;

  private static final int STEADY_EPOCHS = 60;
  private static final double LEAST_PERSISTENCE = 0.3;
  private static final double LEAST_EXPLAINED = 0.1;
  private static final double COPY_CORRELATION = 0.99;

  private LeadChecks() {}

  /** Chin tone does span such a range, so that lead is left as it is. */
  static MeasuredLead withoutSilence(MeasuredLead lead) {
    Series size = WaveFeature.SIZE.in(lead);
    double silent = size.quantiles(0.75)[0] - Math.log(SILENT_FACTOR);
    return lead.kind() == ChannelKind.CHIN ? lead : lead.only(epoch -> size.at(epoch) > silent);
  }

  /** An EOG or chin lead without the stretches in which it holds only noise. */
  static MeasuredLead withoutNoise(MeasuredLead lead) {
    Series steps = WaveFeature.SIZE.in(lead).steps();
    MeasuredLead lively =
        lead.only(
            epoch ->
                !(steps.mean(epoch - STEADY_EPOCHS, epoch) < STEADY_STEP
                    || steps.mean(epoch + 1, epoch + 1 + STEADY_EPOCHS) < STEADY_STEP));
    Series fast = WaveFeature.BEND_SIZE.in(lively);
    double loud = fast.quantiles(0.1)[0] + Math.log(LOUD_FACTOR);
    return lively.only(epoch -> fast.mean(epoch - 2, epoch + 2) < loud);
  }

  /**
   * A stage lasts, so a real EEG's frequency resembles that of the epoch before. Noise has none.
   */
  static boolean persists(MeasuredLead eeg) {
    Series frequency = WaveFeature.HIGUCHI.in(eeg);
    return frequency.correlation(frequency, 1) >= LEAST_PERSISTENCE;
  }

  /**
   * Whether an EOG or chin lead changes with the stages that the EEG shows, and is no copy of it.
   */
  static boolean helps(MeasuredLead lead, List<MeasuredLead> eeg, double[][] stages) {
    WaveFeature feature =
        lead.kind() == ChannelKind.CHIN ? WaveFeature.BEND_SIZE : WaveFeature.SIZE;
    Series size = feature.in(lead);
    return lead.measured().count() >= Stager.FEWEST_EPOCHS
        && explainedShare(size, stages) >= LEAST_EXPLAINED
        && eeg.stream().noneMatch(e -> size.correlation(feature.in(e), 0) > COPY_CORRELATION);
  }

  /** The share of the variance between the stages' means, less what chance would put there. */
  private static double explainedShare(Series series, double[][] stages) {
    double[] sums = new double[Stages.COUNT];
    int[] counts = new int[Stages.COUNT];
    int epochs = 0;
    for (int epoch = 0; epoch < stages.length; epoch++) {
      if (!Double.isNaN(series.at(epoch))) {
        int stage = Stages.likeliest(stages[epoch]);
        sums[stage] += series.at(epoch) - series.mean();
        counts[stage]++;
        epochs++;
      }
    }
    double between = 0;
    for (int stage = 0; stage < Stages.COUNT; stage++) {
      between += sums[stage] * sums[stage] / Math.max(1, counts[stage]);
    }
    return (between / series.variance() - (Stages.COUNT - 1)) / epochs;
  }
}
