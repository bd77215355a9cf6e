package rouse.detect.hrv;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts the trees' contributions into a technician's words. */
final class Reasons {
  private static final int MOST = 3;

  /** In log odds: a fifth more. */
  private static final double LEAST_CONTRIBUTION = 0.2;

  private Reasons() {}

  /** Takes a contribution for each reading of each input. */
  static List<String> of(List<Input> inputs, double[] contributions) {
    Map<String, Double> sums = new LinkedHashMap<>();
    for (int i = 0; i < contributions.length; i++) {
      sums.merge(words(inputs.get(i / Input.READINGS)), contributions[i], Double::sum);
    }
    return sums.entrySet().stream()
        .filter(sum -> sum.getValue() >= LEAST_CONTRIBUTION)
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit(MOST)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static String words(Input input) {
    String name = input.name();
    return switch (FeatureGroup.of(input.column())) {
      case SPECTRUM, SHORT_SPECTRUM -> "balance of slow and breathing-related heart rhythms";
      case LIKELIHOOD -> "five beats in a row against the usual heart rate";
      case ENTROPY -> "regularity of the heartbeat";
      case FLUCTUATION -> "slow swing of the heart rate";
      case TIME -> {
        if (name.matches(".*(_sd_|_range_|_mad_|pnn50).*")) {
          yield "spread of the heart rate";
        }
        yield name.contains("detrended")
            ? "change of heart rate from the beats before"
            : "level of the heart rate";
      }
    };
  }
}
