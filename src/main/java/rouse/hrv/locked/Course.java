package rouse.hrv.locked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import rouse.stats.RepeatedMeasures;
import rouse.stats.TTest;

/**
 * A group's mean of one quantity over time or over the phases, with the tests of section 2.4.4: an
 * ANOVA for repeated measures and then, with Bonferroni's correction, a paired t-test of each later
 * value against the reference, which is the mean of the first values.
 */
public final class Course {
  /** With fewer there are means but no tests. */
  static final int FEWEST_TESTED = 5;

  public static final double ALPHA = 0.05;

  /** Indexed by value and by event or person. */
  private final double[][] columns;

  private final List<Optional<TTest>> tests = new ArrayList<>();
  private final Optional<RepeatedMeasures> anova;
  private final int comparisons;

  /** Takes at least one row. */
  Course(List<double[]> rows, int referenceValues) {
    this(rows, referenceValues, true);
  }

  Course(List<double[]> rows, int referenceValues, boolean tested) {
    int length = rows.get(0).length;
    columns =
        IntStream.range(0, length)
            .mapToObj(i -> rows.stream().mapToDouble(row -> row[i]).toArray())
            .toArray(double[][]::new);
    comparisons = length - referenceValues;
    double[] reference =
        rows.stream().mapToDouble(row -> StatUtils.mean(row, 0, referenceValues)).toArray();
    double[][] conditions = new double[rows.size()][];
    for (int row = 0; row < conditions.length; row++) {
      conditions[row] = Arrays.copyOfRange(rows.get(row), referenceValues - 1, length);
      conditions[row][0] = reference[row];
    }
    anova =
        tested && n() >= FEWEST_TESTED
            ? Optional.of(RepeatedMeasures.of(conditions))
            : Optional.empty();
    for (int i = 0; i < length; i++) {
      tests.add(
          anova.isPresent() && i >= referenceValues
              ? Optional.of(TTest.paired(columns[i], reference))
              : Optional.empty());
    }
  }

  /** How many events, or people, it is the mean of. */
  public int n() {
    return columns[0].length;
  }

  public double[] means() {
    return Arrays.stream(columns).mapToDouble(StatUtils::mean).toArray();
  }

  /** Standard errors; NaN for a group of one. */
  public double[] errors() {
    return Arrays.stream(columns)
        .mapToDouble(column -> TTest.ofMean(column).standardError())
        .toArray();
  }

  public Optional<RepeatedMeasures> anova() {
    return anova;
  }

  /** With Bonferroni's correction; NaN for a value that is not tested. */
  public double p(int index) {
    return tests.get(index).map(test -> test.bonferroni(comparisons)).orElse(Double.NaN);
  }

  /** Only if the ANOVA is too. */
  public boolean isSignificant(int index) {
    return p(index) < ALPHA && anova.orElseThrow().p() < ALPHA;
  }

  double[] values(int index) {
    return columns[index];
  }
}
