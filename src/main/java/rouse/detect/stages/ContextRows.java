package rouse.detect.stages;

import static rouse.detect.stages.WaveFeature.*;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import rouse.study.ChannelKind;

/**
 * What the context trees read: each wave measure of an epoch, set against the rest of the night and
 * against the epochs around it. A change here needs a new version of {@link StageModel}.
 */
public final class ContextRows {
  private static final Set<WaveFeature> WITH_NEIGHBOURS =
      EnumSet.of(
          USUAL_SIZE, SLOPE_SIZE, BEND_SIZE, CROSSINGS, SLOPE_MOBILITY, HIGUCHI, TURNS, KURTOSIS);

  /** None rests on fast activity, which an EOG at 50 Hz lacks. */
  private static final Set<WaveFeature> OF_EYES =
      EnumSet.of(SIZE, USUAL_SIZE, SLOPE_SIZE, CROSSINGS, MOBILITY, EVENNESS, KURTOSIS, ENTROPY);

  static final int WIDTH =
      new ContextRows(
              MeasuredLead.absent(ChannelKind.EEG, 1), MeasuredLead.absent(ChannelKind.EOG, 1))
          .columns.size();

  private final List<IntToDoubleFunction> columns = new ArrayList<>();

  public ContextRows(MeasuredLead eeg, MeasuredLead eog) {
    for (WaveFeature feature : WaveFeature.values()) {
      addEeg(feature, feature.in(eeg));
    }
    for (WaveFeature feature : OF_EYES) {
      Series series = feature.in(eog);
      Range range = Range.of(series);
      columns.add(epoch -> range.fromMedian(series.at(epoch)));
      columns.add(epoch -> range.fromMedian(series.mean(epoch - 2, epoch + 2)));
      columns.add(epoch -> range.fromMedian(series.mean(epoch - 7, epoch + 7)));
    }
  }

  public float[] row(int epoch) {
    float[] row = new float[columns.size()];
    for (int column = 0; column < row.length; column++) {
      row[column] = (float) columns.get(column).applyAsDouble(epoch);
    }
    return row;
  }

  private void addEeg(WaveFeature feature, Series series) {
    Range range = Range.of(series);
    columns.add(epoch -> range.fromMedian(series.at(epoch)));
    // The median moves with the share of wake; the night's lowest and highest values hardly do.
    columns.add(epoch -> series.at(epoch) - range.low);
    columns.add(epoch -> series.at(epoch) - range.high);
    if (!feature.dependsOnGain()) {
      columns.add(series::at);
    }
    if (WITH_NEIGHBOURS.contains(feature)) {
      Series steps = series.steps();
      columns.add(epoch -> range.width());
      columns.add(epoch -> range.fromLow(series.at(epoch)));
      columns.add(epoch -> range.fromLow(series.at(epoch - 1)));
      columns.add(epoch -> range.fromLow(series.at(epoch + 1)));
      columns.add(epoch -> series.mean(epoch - 2, epoch + 2) - range.low);
      columns.add(epoch -> series.mean(epoch - 7, epoch + 7) - range.low);
      columns.add(epoch -> range.fromMedian(series.mean(epoch - 2, epoch + 2)));
      columns.add(epoch -> range.fromMedian(series.mean(epoch - 10, epoch - 1)));
      columns.add(epoch -> range.fromMedian(series.mean(epoch + 1, epoch + 10)));
      columns.add(e -> (series.at(e) - series.mean(e - 30, e + 30)) / range.width());
      columns.add(epoch -> steps.mean(epoch - 3, epoch + 4));
      columns.add(epoch -> steps.mean(epoch - 10, epoch + 10));
    }
  }

  /** The 5th, 50th and 95th percentiles of a night. */
  private record Range(double low, double median, double high) {
    static Range of(Series series) {
      double[] quantiles = series.quantiles(0.05, 0.5, 0.95);
      return new Range(quantiles[0], quantiles[1], quantiles[2]);
    }

    double width() {
      return Math.max(high - low, 1e-3);
    }

    double fromMedian(double value) {
      return (value - median) / width();
    }

    double fromLow(double value) {
      return (value - low) / width();
    }
  }
}
