package rouse.heart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rouse.signal.CohenDistribution;
import rouse.signal.Kernel;
import rouse.signal.Piece;
import rouse.signal.PowerMap;
import rouse.study.BeatTrain;

class BandPowersTest {
  private static final CohenDistribution SPWVD = CohenDistribution.standard(Kernel.SPWVD);
  private static final double AMPLITUDE_MILLIS = 30;
  private static final double POWER_MS2 = AMPLITUDE_MILLIS * AMPLITUDE_MILLIS / 2;

  @ParameterizedTest
  @CsvSource({"SPWVD, true", "CHOI_WILLIAMS, true", "BORN_JORDAN, true", "SPWVD, false"})
  void beatsModulatedByASineHoldHalfItsSquaredAmplitudeInItsBand(Kernel kernel, boolean analytic) {
    CohenDistribution distribution = CohenDistribution.standard(kernel);
    BandPowers slow = mean(series(modulated(0.1)), distribution, analytic, 0.4);
    BandPowers fast = mean(series(modulated(0.25)), distribution, analytic, 0.4);
    assertThat(slow.lfMs2()).isCloseTo(POWER_MS2, withinPercentage(5));
    assertThat(fast.hfMs2()).isCloseTo(POWER_MS2, withinPercentage(5));
  }

  @ParameterizedTest
  @CsvSource({"CHOI_WILLIAMS", "BORN_JORDAN"})
  void ofARealSignalTheOtherKernelsHoldItOnlyWithTheirSigns(Kernel kernel) {
    CohenDistribution distribution = CohenDistribution.standard(kernel);
    RrSeries series = series(modulated(0.1));
    Piece piece = RrFluctuation.of(series, 240, 360).get(0);
    double[] signed =
        piece.map(distribution, false, 240, 360, 1).orElseThrow().map().power(0.04, 0.15);
    assertThat(mean(Arrays.stream(signed))).isCloseTo(POWER_MS2, withinPercentage(2));
    assertThat(mean(series, distribution, false, 0.4).lfMs2()).isGreaterThan(1.1 * POWER_MS2);
  }

  @ParameterizedTest
  @CsvSource({"CHOI_WILLIAMS, 0.1", "CHOI_WILLIAMS, 0.25", "BORN_JORDAN, 0.1", "BORN_JORDAN, 0.25"})
  void smoothingInTimeCancelsWhatInflatesThem(Kernel kernel, double hz) {
    PowerMap map =
        RrFluctuation.of(series(modulated(hz)), 240, 360)
            .get(0)
            .map(CohenDistribution.standard(kernel), false, 240, 360, 1)
            .orElseThrow()
            .map();
    BandPowers middle = BandPowers.of(map.smoothed(21), 0.4).get(120);

    assertThat(hz < 0.15 ? middle.lfMs2() : middle.hfMs2())
        .isCloseTo(POWER_MS2, withinPercentage(5));
  }

  @Test
  void aPaddedWindowHoldsItFromItsFirstMoment() throws TooFewBeatsException {
    ArousalResponse response =
        ArousalResponse.around(series(modulated(0.1)), 300, 305, ResponseWindow.PAPER);
    assertThat(BandPowers.of(response.map(SPWVD, true).map(), 0.4))
        .hasSize(181)
        .allSatisfy(powers -> assertThat(powers.lfMs2()).isCloseTo(POWER_MS2, withinPercentage(8)));
  }

  @Test
  void thePapersWindowAroundAnEventHoldsItToo() throws TooFewBeatsException {
    Piece piece =
        ArousalResponse.around(series(modulated(0.1)), 300, 305, ResponseWindow.PAPER)
            .fluctuation();
    BandPowers middle = BandPowers.of(piece.map(SPWVD, true).map(), 0.4).get(90);
    assertThat(middle.lfMs2()).isCloseTo(POWER_MS2, withinPercentage(5));
    assertThat(middle.totalMs2()).isCloseTo(POWER_MS2, withinPercentage(10));
    assertThat(middle.lfOverHf()).isGreaterThan(20);
  }

  @Test
  void theBorderOfHfDecidesWhetherFastBreathingCounts() {
    RrSeries fast = series(t -> 0.5 + AMPLITUDE_MILLIS / 1000 * Math.sin(2 * Math.PI * 0.45 * t));
    assertThat(mean(fast, SPWVD, true, 0.5).hfMs2()).isCloseTo(POWER_MS2, withinPercentage(10));
    assertThat(mean(fast, SPWVD, true, 0.4).hfMs2()).isLessThan(0.05 * POWER_MS2);
  }

  @Test
  void theDriftOfANightDoesNotLeakIntoTheBands() {
    DoubleUnaryOperator breathing = modulated(0.25);
    BandPowers powers =
        mean(series(t -> breathing.applyAsDouble(t) + 0.3 * t / 600), SPWVD, true, 0.4);
    assertThat(powers.vlfMs2() + powers.lfMs2()).isLessThan(0.05 * POWER_MS2);
  }

  @Test
  void noPieceCrossesAGap() {
    double[] beats =
        Arrays.stream(SyntheticEcg.beats(600, modulated(0.1)))
            .filter(t -> t < 200 || (t > 230 && t < 240) || t > 260)
            .toArray();
    List<Piece> pieces = RrFluctuation.of(series(beats), 0, 600);
    assertThat(pieces).as("the ten seconds between the gaps are too short").hasSize(2);
    assertThat(pieces.get(0).lastSeconds()).isBetween(198.0, 200.0);
    assertThat(pieces.get(1).firstSeconds()).isBetween(260.0, 263.0);
  }

  @Test
  void aMomentsPowersHardlyDependOnThePage() {
    RrSeries series =
        series(
            SyntheticEcg.beats(
                3000,
                t -> 0.9 + 0.03 * Math.sin(t * t / 5000) + 0.02 * Math.sin(1.6 * t) + t / 3e4));
    BandPowers onShortPage = powers(series, SPWVD, true, 0.4, 1500, 1530).get(0);
    BandPowers inNight = powers(series, SPWVD, true, 0.4, 100, 2900).get(2800);
    assertThat(onShortPage.lfMs2()).isCloseTo(inNight.lfMs2(), withinPercentage(1));
    assertThat(onShortPage.hfMs2()).isCloseTo(inNight.hfMs2(), withinPercentage(1));
  }

  @Test
  void aSteadyPulseHasNoRatio() {
    Piece still = new Piece(0, 2, new double[40]);
    assertThat(BandPowers.of(still.map(SPWVD, true).map(), 0.4).get(20).lfOverHf()).isNaN();
  }

  private static DoubleUnaryOperator modulated(double hz) {
    return t -> 0.8 + AMPLITUDE_MILLIS / 1000 * Math.sin(2 * Math.PI * hz * t);
  }

  private static RrSeries series(DoubleUnaryOperator intervalAt) {
    return series(SyntheticEcg.beats(600, intervalAt));
  }

  private static RrSeries series(double[] beats) {
    return Tachograms.in(new BeatTrain(beats, new BitSet()), 0, beats[beats.length - 1] + 1);
  }

  private static List<BandPowers> powers(
      RrSeries series,
      CohenDistribution how,
      boolean analytic,
      double hfTopHz,
      double from,
      double to) {
    Piece piece = RrFluctuation.of(series, from, to).get(0);
    return BandPowers.of(piece.map(how, analytic, from, to, 1).orElseThrow().map(), hfTopHz);
  }

  private static BandPowers mean(
      RrSeries series, CohenDistribution how, boolean analytic, double hfTopHz) {
    List<BandPowers> all = powers(series, how, analytic, hfTopHz, 240, 360);
    return new BandPowers(
        mean(all.stream().mapToDouble(BandPowers::vlfMs2)),
        mean(all.stream().mapToDouble(BandPowers::lfMs2)),
        mean(all.stream().mapToDouble(BandPowers::hfMs2)));
  }

  private static double mean(DoubleStream values) {
    return values.average().orElseThrow();
  }
}
