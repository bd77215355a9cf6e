package rouse.detect.hrv;

import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The features that are computed together, in the order of the paper's Table 1. */
enum FeatureGroup {
  SPECTRUM(Spectra.LONG.names()),
  SHORT_SPECTRUM(Spectra.SHORT.names()),
  TIME(TimeDomain.NAMES),
  LIKELIHOOD(Likelihoods.NAMES),
  ENTROPY(Entropy.NAMES),
  FLUCTUATION(Fluctuation.NAMES);

  /** Of all 72 columns. */
  static final List<String> NAMES =
      Arrays.stream(values()).flatMap(group -> group.names.stream()).toList();

  @SuppressWarnings("ImmutableEnumChecker") // Unmodifiable lists.
  private final List<String> names;

  FeatureGroup(List<String> names) {
    this.names = names;
  }

  static FeatureGroup of(int column) {
    String name = NAMES.get(column);
    return Arrays.stream(values()).filter(f -> f.names.contains(name)).findFirst().orElseThrow();
  }

  /** A whole row for each second, with NaN in the columns of all other groups. */
  static float[][] rows(
      Set<FeatureGroup> groups, Intervals intervals, LikelihoodTable table, int from, int to) {
    float[][] rows = new float[to - from][NAMES.size()];
    for (float[] row : rows) {
      Arrays.fill(row, Float.NaN);
    }
    for (FeatureGroup group : groups) {
      SlidingFeatures sliding = group.sliding(intervals, table, from, to);
      int column = NAMES.indexOf(group.names.get(0));
      for (int second = from; second < to; second++) {
        sliding.fill(second, rows[second - from], column);
      }
    }
    return rows;
  }

  private SlidingFeatures sliding(Intervals intervals, LikelihoodTable table, int from, int to) {
    return switch (this) {
      case SPECTRUM -> Spectra.LONG.over(intervals, from, to);
      case SHORT_SPECTRUM -> Spectra.SHORT.over(intervals, from, to);
      case TIME -> new TimeDomain(intervals);
      case LIKELIHOOD -> new Likelihoods(intervals, table);
      case ENTROPY -> new Entropy(intervals);
      case FLUCTUATION -> new Fluctuation(intervals);
    };
  }
}
