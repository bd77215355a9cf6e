package rouse.detect.stages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;

/**
 * Learns what each stage looks like in this one night: a linear discriminant with a shrunken
 * covariance. The stager's own guesses count only from some way off, so that a wrongly staged
 * stretch cannot confirm itself.
 */
final class Discriminant {
  private static final int LEFT_OUT_EPOCHS = 15;
  private static final double SHRINKAGE = 0.1;
  private static final double RIDGE = 1e-3;

  /** A stage's mean is drawn towards the night's as if by so many epochs. */
  private static final double PRIOR_EPOCHS = 3;

  /** The measures are not Gaussian, so their log likelihoods overstate the case. */
  private static final double TRUST = 0.5;

  private static final double LEAST_PROBABILITY = 0.01;
  private static final double WIDEST_SCORE = 4;
  private static final double LEAST_COVERAGE = 0.9;

  /** The epochs that it can judge, and their measures as standard scores. */
  private final int[] epochs;

  private final double[][] rows;
  private final int width;

  Discriminant(MeasuredNight night) {
    MeasuredLead chief =
        night.eeg().stream()
            .max(Comparator.comparingLong(lead -> lead.measured().count()))
            .orElseThrow();
    epochs = chief.measured().toArray();
    List<Series> columns = new ArrayList<>();
    Stream.concat(night.eeg().stream(), Stream.of(night.eog(), night.chin()))
        .filter(
            lead ->
                Arrays.stream(epochs).filter(lead::has).count() >= LEAST_COVERAGE * epochs.length)
        .forEach(lead -> columns.addAll(columnsOf(lead)));
    columns.removeIf(column -> !(column.variance() > 0));
    width = columns.size();
    rows = new double[epochs.length][width];
    for (int column = 0; column < width; column++) {
      Series series = columns.get(column);
      double spread = Math.sqrt(series.variance());
      for (int row = 0; row < rows.length; row++) {
        double score = (series.at(epochs[row]) - series.mean()) / spread;
        rows[row][column] =
            Double.isNaN(score) ? 0 : Math.max(-WIDEST_SCORE, Math.min(WIDEST_SCORE, score));
      }
    }
  }

  /**
   * How well each stage fits each epoch; all alike where it cannot judge.
   *
   * @param stages a first staging, with the given epochs in it
   */
  double[][] opinion(double[][] stages, GivenStages given) {
    double[][] weights = new double[stages.length][];
    Arrays.setAll(weights, e -> Arrays.stream(stages[e]).map(p -> p * given.weight(e)).toArray());
    double[][] opinion = new double[weights.length][];
    Arrays.setAll(opinion, epoch -> new double[] {1, 1, 1, 1, 1});
    if (width == 0) {
      return opinion;
    }
    double[][] white = whitened(covariance(weights));
    Sums far = new Sums();
    for (int row = 0; row < rows.length; row++) {
      far.add(white[row], weights[epochs[row]], 1);
    }
    int leaving = 0;
    int returning = 0;
    for (int row = 0; row < rows.length; row++) {
      for (; leaving < rows.length && leaving <= row + LEFT_OUT_EPOCHS; leaving++) {
        far.add(white[leaving], weights[epochs[leaving]], given.has(epochs[leaving]) ? 0 : -1);
      }
      for (; returning < row - LEFT_OUT_EPOCHS; returning++) {
        far.add(white[returning], weights[epochs[returning]], given.has(epochs[returning]) ? 0 : 1);
      }
      opinion[epochs[row]] = far.judge(white[row]);
    }
    return opinion;
  }

  private static List<Series> columnsOf(MeasuredLead lead) {
    IntStream spectral =
        switch (lead.kind()) {
          case EEG -> IntStream.range(0, SpectralMeasures.COUNT);
          case EOG -> bands(0, ShapeRows.EOG_BANDS / 2);
          default -> bands(ShapeRows.FIRST_CHIN_BAND, SpectralMeasures.BANDS);
        };
    return Stream.concat(
            Arrays.stream(WaveFeature.values()).map(feature -> feature.in(lead)),
            spectral.mapToObj(i -> new Series(lead.epochs(), epoch -> lead.spectra()[epoch][i])))
        .toList();
  }

  private static IntStream bands(int from, int to) {
    return IntStream.range(from, to)
        .flatMap(band -> IntStream.of(band, SpectralMeasures.FIRST_BURST + band));
  }

  /** Within the stages. */
  private double[][] covariance(double[][] weights) {
    double[][] products = new double[width][width];
    Sums sums = new Sums();
    for (int row = 0; row < rows.length; row++) {
      sums.add(rows[row], weights[epochs[row]], 1);
      addProducts(products, rows[row], Arrays.stream(weights[epochs[row]]).sum());
    }
    for (int stage = 0; stage < Stages.COUNT; stage++) {
      addProducts(products, sums.values[stage], -1 / Math.max(sums.counts[stage], 1e-9));
    }
    double total = Arrays.stream(sums.counts).sum();
    for (int i = 0; i < width; i++) {
      for (int j = 0; j < i; j++) {
        products[i][j] *= (1 - SHRINKAGE) / total;
        products[j][i] = products[i][j];
      }
      products[i][i] = products[i][i] / total + RIDGE;
    }
    return products;
  }

  private static void addProducts(double[][] lowerTriangle, double[] values, double weight) {
    for (int i = 0; i < values.length; i++) {
      double factor = weight * values[i];
      double[] line = lowerTriangle[i];
      for (int j = 0; j <= i; j++) {
        line[j] += factor * values[j];
      }
    }
  }

  /** The rows on axes along which plain distance is Mahalanobis's. */
  private double[][] whitened(double[][] covariance) {
    double[][] lower =
        new CholeskyDecomposition(new Array2DRowRealMatrix(covariance, false)).getL().getData();
    double[][] white = new double[rows.length][width];
    for (int row = 0; row < rows.length; row++) {
      double[] solved = white[row];
      for (int i = 0; i < width; i++) {
        double rest = rows[row][i];
        for (int j = 0; j < i; j++) {
          rest -= lower[i][j] * solved[j];
        }
        solved[i] = rest / lower[i][i];
      }
    }
    return white;
  }

  /** The examples of each stage. */
  private final class Sums {
    final double[][] values = new double[Stages.COUNT][width];
    final double[] counts = new double[Stages.COUNT];

    void add(double[] row, double[] weights, int sign) {
      for (int stage = 0; stage < Stages.COUNT; stage++) {
        double weight = sign * weights[stage];
        counts[stage] += weight;
        for (int i = 0; i < width; i++) {
          values[stage][i] += weight * row[i];
        }
      }
    }

    /** A stage that is rare in the night starts from low odds, or it would grow out of nothing. */
    double[] judge(double[] row) {
      double[] logs = new double[Stages.COUNT];
      for (int stage = 0; stage < Stages.COUNT; stage++) {
        double count = Math.max(0, counts[stage]);
        double distance = 0;
        for (int i = 0; i < width; i++) {
          double gap = row[i] - values[stage][i] / (count + PRIOR_EPOCHS);
          distance += gap * gap;
        }
        logs[stage] = TRUST * (Math.log(count + 0.5) - distance / 2);
      }
      return Arrays.stream(Stages.fromLogs(logs)).map(p -> p + LEAST_PROBABILITY).toArray();
    }
  }
}
