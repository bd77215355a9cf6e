package rouse.detect.stages;

import java.util.function.ToDoubleFunction;

/** The wave measures on scales where a gain or a filter adds a constant, and polarity is lost. */
enum WaveFeature {
  SIZE(m -> Math.log(m[WaveMeasures.SD])),
  USUAL_SIZE(m -> Math.log(m[WaveMeasures.IQR])),
  SLOPE_SIZE(m -> Math.log(m[WaveMeasures.SD] * (double) m[WaveMeasures.MOBILITY])),
  BEND_SIZE(m -> SLOPE_SIZE.of(m) + Math.log(slopeMobility(m))),
  CROSSINGS(m -> Math.log1p(m[WaveMeasures.CROSSINGS])),
  MOBILITY(m -> Math.log(m[WaveMeasures.MOBILITY])),
  COMPLEXITY(m -> Math.log(m[WaveMeasures.COMPLEXITY])),
  SLOPE_MOBILITY(m -> Math.log(slopeMobility(m))),
  HIGUCHI(m -> m[WaveMeasures.HIGUCHI]),
  TURNS(m -> m[WaveMeasures.TURNS] / 1000.0),
  EVENNESS(m -> Math.log(m[WaveMeasures.IQR] / (double) m[WaveMeasures.SD])),
  SKEW(m -> Math.abs(m[WaveMeasures.SKEW])),
  KURTOSIS(m -> Math.log(m[WaveMeasures.KURTOSIS] + 3.0)),
  ENTROPY(m -> m[WaveMeasures.ENTROPY]);

  @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
  private final ToDoubleFunction<float[]> formula;

  WaveFeature(ToDoubleFunction<float[]> formula) {
    this.formula = formula;
  }

  Series in(MeasuredLead lead) {
    return new Series(lead.epochs(), epoch -> of(lead.waves()[epoch]));
  }

  boolean dependsOnGain() {
    return compareTo(BEND_SIZE) <= 0;
  }

  private double of(float[] measures) {
    return formula.applyAsDouble(measures);
  }

  private static double slopeMobility(float[] measures) {
    return measures[WaveMeasures.MOBILITY] * (double) measures[WaveMeasures.COMPLEXITY];
  }
}
