package rouse.detect.stages;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import rouse.study.ChannelKind;

/**
 * The usual spectral measures of one kind of lead in each stage of sleep. A lead's offset is its
 * distance from them, stage for stage, so it does not depend on how much of each stage a night has.
 */
public final class StageMeans {
  private static final int SLEEP_STAGES = Stages.COUNT - 1;
  private static final int FITTING_ROUNDS = 5;

  private final double[][] means;

  /**
   * A lead with a weight for each stage in each epoch.
   *
   * @param stages not copied; NaN counts as no weight
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Staged(MeasuredLead lead, double[][] stages) {}

  private StageMeans(double[][] means) {
    this.means = means;
  }

  /** Finds the means and each lead's gain in turn. Without examples the means are 0. */
  public static StageMeans fit(List<Staged> leads) {
    StageMeans fitted = new StageMeans(new double[SLEEP_STAGES][SpectralMeasures.COUNT]);
    for (int round = 0; round < FITTING_ROUNDS; round++) {
      Sums sums = new Sums();
      for (Staged staged : leads) {
        sums.add(new Staged(fitted.withoutGain(staged), staged.stages));
      }
      fitted = new StageMeans(sums.means());
    }
    return fitted;
  }

  /** The lead at the usual gain. It has no spectra if it has no sleep to judge that by. */
  public MeasuredLead withoutGain(Staged staged) {
    double[] offset = offset(staged);
    ChannelKind kind = staged.lead.kind();
    int from = kind == ChannelKind.CHIN ? ShapeRows.FIRST_CHIN_BAND : 0;
    int to =
        switch (kind) {
          case EEG -> ShapeRows.EEG_BANDS;
          case EOG -> ShapeRows.EOG_BANDS;
          default -> SpectralMeasures.BANDS;
        };
    double[] gain = new double[offset.length];
    Arrays.fill(
        gain, 0, SpectralMeasures.BANDS, Arrays.stream(offset, from, to).average().orElseThrow());
    return less(staged.lead, gain);
  }

  /** The lead also without what its place, its filters and the person add to every epoch. */
  MeasuredLead withoutOffset(Staged staged) {
    return less(staged.lead, offset(staged));
  }

  JsonNode toJson() {
    return JsonTables.write(means);
  }

  static StageMeans fromJson(JsonNode json) {
    return new StageMeans(JsonTables.read(json, SLEEP_STAGES, SpectralMeasures.COUNT));
  }

  private double[] offset(Staged staged) {
    Sums sums = new Sums();
    sums.add(staged);
    double total = Arrays.stream(sums.weights).sum();
    double[] offset = new double[SpectralMeasures.COUNT];
    for (int stage = 0; stage < SLEEP_STAGES; stage++) {
      for (int i = 0; i < offset.length; i++) {
        offset[i] += (sums.values[stage][i] - sums.weights[stage] * means[stage][i]) / total;
      }
    }
    return offset;
  }

  private static MeasuredLead less(MeasuredLead lead, double[] offset) {
    float[][] spectra = new float[lead.epochs()][offset.length];
    for (int epoch = 0; epoch < spectra.length; epoch++) {
      for (int i = 0; i < offset.length; i++) {
        spectra[epoch][i] = (float) (lead.spectra()[epoch][i] - offset[i]);
      }
    }
    return new MeasuredLead(lead.label(), lead.kind(), lead.waves(), spectra);
  }

  private static final class Sums {
    final double[][] values = new double[SLEEP_STAGES][SpectralMeasures.COUNT];
    final double[] weights = new double[SLEEP_STAGES];

    void add(Staged staged) {
      for (int epoch = 0; epoch < staged.stages.length; epoch++) {
        float[] measures = staged.lead.spectra()[epoch];
        for (int stage = 0; stage < SLEEP_STAGES && staged.lead.hasSpectra(epoch); stage++) {
          double weight = staged.stages[epoch][stage + 1];
          if (weight > 0) {
            weights[stage] += weight;
            for (int i = 0; i < measures.length; i++) {
              values[stage][i] += weight * measures[i];
            }
          }
        }
      }
    }

    double[][] means() {
      double[][] means = new double[SLEEP_STAGES][];
      Arrays.setAll(
          means,
          stage ->
              Arrays.stream(values[stage])
                  .map(sum -> weights[stage] > 0 ? sum / weights[stage] : 0)
                  .toArray());
      return means;
    }
  }
}
