package rouse.heart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rouse.heart.HrvMeasure.DURATION_S;
import static rouse.heart.HrvMeasure.ECTOPIC_BEATS;
import static rouse.heart.HrvMeasure.EXTRA_BEATS;
import static rouse.heart.HrvMeasure.HF_MS2;
import static rouse.heart.HrvMeasure.HF_PEAK_HZ;
import static rouse.heart.HrvMeasure.HF_TOP_HZ;
import static rouse.heart.HrvMeasure.LEFT_OUT_S;
import static rouse.heart.HrvMeasure.LF_HF;
import static rouse.heart.HrvMeasure.LF_MS2;
import static rouse.heart.HrvMeasure.LF_NU;
import static rouse.heart.HrvMeasure.LF_PEAK_HZ;
import static rouse.heart.HrvMeasure.MEAN_RR_MS;
import static rouse.heart.HrvMeasure.MISSED_BEATS;
import static rouse.heart.HrvMeasure.NN50;
import static rouse.heart.HrvMeasure.RMSSD_MS;
import static rouse.heart.HrvMeasure.SD2_MS;
import static rouse.heart.HrvMeasure.SDANN_MS;
import static rouse.heart.HrvMeasure.SDNN_INDEX_MS;
import static rouse.heart.HrvMeasure.SDNN_MS;
import static rouse.heart.HrvMeasure.SDSD_MS;
import static rouse.heart.HrvMeasure.TOTAL_MS2;
import static rouse.heart.HrvMeasure.TRIANGULAR_INDEX;
import static rouse.heart.HrvMeasure.VLF_MS2;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rouse.RealData;
import rouse.io.open.Recordings;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.Signal;

class HrvTest {
  @ParameterizedTest
  @CsvSource({
    "1000, 0.02, VLF_MS2",
    "1000, 0.1, LF_MS2",
    "600, 0.06, LF_MS2",
    "1000, 0.25, HF_MS2",
    "1100, 0.37, HF_MS2",
    "700, 0.3, HF_MS2"
  })
  void aSineOfAmplitudeAHoldsHalfItsSquareInItsBand(double meanMillis, double hz, HrvMeasure band) {
    Hrv hrv = of(Tachograms.beats(1200, t -> meanMillis + sine(30, hz, t)));
    assertThat(hrv.value(band)).isCloseTo(450, withinPercentage(2));
    assertThat(hrv.value(TOTAL_MS2)).isCloseTo(450, withinPercentage(2));
    assertThat(Math.pow(hrv.value(SDNN_MS), 2)).isCloseTo(450, withinPercentage(2));
  }

  @Test
  void twoSinesGiveTheirRatioAndPeaks() {
    Hrv hrv = of(Tachograms.beats(900, t -> 900 + sine(40, 0.1, t) + sine(20, 0.25, t)));
    assertThat(hrv.value(LF_HF)).isCloseTo(4, withinPercentage(6));
    assertThat(hrv.value(LF_NU)).isCloseTo(80, within(1.0));
    assertThat(hrv.value(LF_PEAK_HZ)).isCloseTo(0.1, within(0.002));
    assertThat(hrv.value(HF_PEAK_HZ)).isCloseTo(0.25, within(0.002));
  }

  @Test
  void theBorderOfHfIsASetting() {
    RrSeries series = Tachograms.of(Tachograms.beats(600, t -> 700 + sine(20, 0.45, t)));
    assertThat(Hrv.of(series, series.span(), HrvBands.STANDARD).value(HF_MS2)).isLessThan(1);
    Hrv wide = Hrv.of(series, series.span(), new HrvBands(0.5));
    assertThat(wide.value(HF_MS2)).isCloseTo(200, withinPercentage(2));
    assertThat(wide.value(HF_TOP_HZ)).isEqualTo(0.5);
  }

  @Test
  void aGapAddsNoPowerAndIsReported() {
    double[] beats = Tachograms.beats(1200, t -> (t < 600 ? 800 : 1100) + sine(20, 0.25, t));
    Hrv hrv = of(DoubleStream.of(beats).filter(t -> t < 550 || t > 650).toArray());
    assertThat(hrv.value(HF_MS2)).isCloseTo(200, withinPercentage(2));
    assertThat(hrv.value(VLF_MS2) + hrv.value(LF_MS2)).isLessThan(1);
    assertThat(hrv.value(LEFT_OUT_S)).isCloseTo(101, within(1.0));
    assertThat(hrv.notes())
        .hasSize(2)
        .first()
        .asString()
        .startsWith("Left out as gaps or bad stretches: 10");
  }

  @Test
  void ectopicMissedAndExtraBeatsAreCountedAndChangeLittle() {
    double[] clean = Tachograms.beats(900, t -> 900 + sine(40, 0.1, t) + sine(20, 0.25, t));
    double[] spoilt = clean.clone();
    spoilt[200] -= 0.3;
    spoilt[400] = spoilt[600] + 0.4;
    Arrays.sort(spoilt);
    Hrv hrv = of(spoilt);
    assertThat(Stream.of(ECTOPIC_BEATS, MISSED_BEATS, EXTRA_BEATS).map(hrv::value))
        .containsOnly(1.0);
    for (HrvMeasure measure : List.of(SDNN_MS, RMSSD_MS, LF_MS2, HF_MS2)) {
      assertThat(hrv.value(measure)).isCloseTo(of(clean).value(measure), withinPercentage(2));
    }
  }

  @Test
  void aDifferenceOfExactly50MillisecondsIsNotOver50() {
    double[] beats =
        IntStream.range(0, 200).mapToDouble(i -> (i / 2 * 1850 + i % 2 * 900) / 1000.0).toArray();
    assertThat(of(beats).value(RMSSD_MS)).isCloseTo(50, within(1e-6));
    assertThat(of(beats).value(NN50)).isZero();
  }

  @Test
  void aStageIsMeasuredOnItsOwnEpochs() {
    RrSeries series =
        Tachograms.of(
            Tachograms.beats(
                900, t -> 900 + (t >= 300 && t < 600 ? sine(40, 0.1, t) : sine(20, 0.25, t))));
    List<Event> runs =
        List.of(
            Event.manual(0, 300, EventType.N2, ""),
            Event.manual(300, 600, EventType.R, ""),
            Event.manual(600, 840, EventType.N2, ""));
    Map<EventType, Hrv> stages =
        Hrv.byStage(series, series.span(), Hypnogram.of(runs, 900), HrvBands.STANDARD);
    assertThat(stages).containsOnlyKeys(EventType.N2, EventType.R);
    assertThat(stages.get(EventType.N2).value(DURATION_S)).isEqualTo(540);
    assertThat(stages.get(EventType.N2).value(HF_MS2)).isCloseTo(200, withinPercentage(2));
    assertThat(stages.get(EventType.R).value(LF_MS2)).isCloseTo(800, withinPercentage(2));
  }

  @Test
  void whatIsTooShortHasNoValueAndSaysSo() {
    Hrv minute = of(Tachograms.beats(60, t -> 900 + sine(20, 0.25, t)));
    assertThat(minute.value(HF_MS2)).isCloseTo(200, withinPercentage(3));
    assertThat(minute.value(VLF_MS2)).isNaN();
    assertThat(minute.notes())
        .satisfiesExactly(
            note -> assertThat(note).contains("triangular"),
            note -> assertThat(note).contains("rough"));
    assertThat(of(Tachograms.beats(30, t -> 900)).value(LF_MS2)).isNaN();
    assertThat(of(Tachograms.beats(300, t -> 1000)).value(LF_HF)).isNaN();
  }

  /**
   * NumPy 1.24, and SciPy 1.10's CubicSpline and welch (11 segments), whose HF lacks the spline's
   * correction.
   */
  @Test
  void halfAnHourOfRealSleepAgreesWithSciPy() throws IOException {
    Signal beats =
        Recordings.open(RealData.path("nights/slpdb/slp01b.beats.csv")).channels().get(0).signal();
    Hrv hrv = Hrv.of(Tachograms.in(beats, 0, 5000), new Stretch(2400, 4200), HrvBands.STANDARD);
    Map.of(
            MEAN_RR_MS,
            903.183141,
            SDNN_MS,
            65.157448,
            RMSSD_MS,
            21.951571,
            SDSD_MS,
            21.957006,
            NN50,
            54.0,
            SD2_MS,
            90.832781,
            TRIANGULAR_INDEX,
            12.152439,
            SDANN_MS,
            23.129146,
            SDNN_INDEX_MS,
            59.337159)
        .forEach(
            (measure, value) ->
                assertThat(hrv.value(measure)).as(measure.id()).isCloseTo(value, within(1e-5)));
    assertThat(hrv.value(VLF_MS2)).isCloseTo(2237.4, withinPercentage(1));
    assertThat(hrv.value(LF_MS2)).isCloseTo(651.5, withinPercentage(1));
    assertThat(hrv.value(HF_MS2)).isCloseTo(200.7, withinPercentage(5));
  }

  private static Hrv of(double[] beats) {
    RrSeries series = Tachograms.of(beats);
    return Hrv.of(series, series.span(), HrvBands.STANDARD);
  }

  private static double sine(double amplitude, double hz, double seconds) {
    return amplitude * Math.sin(2 * Math.PI * hz * seconds);
  }

  @Test
  void aSlopeIsNoPeakAndAShortHistogramIsNoted() {
    RrSeries series =
        Tachograms.of(
            Tachograms.beats(
                600,
                t ->
                    1000
                        + 80 * Math.sin(2 * Math.PI * 0.036 * t)
                        + 10 * Math.sin(2 * Math.PI * 0.1 * t)));
    Hrv hrv = Hrv.of(series, series.span(), HrvBands.STANDARD);

    assertThat(hrv.value(HrvMeasure.LF_PEAK_HZ)).isCloseTo(0.1, within(0.003));
    assertThat(hrv.notes()).anyMatch(note -> note.contains("triangular index"));
    assertThat(
            Hrv.of(series, series.span(), new HrvBands(0.003, 0.02, 0.15, 0.4))
                .value(HrvMeasure.LF_MS2))
        .isCloseTo((80 * 80 + 10 * 10) / 2.0, withinPercentage(2));
  }
}
