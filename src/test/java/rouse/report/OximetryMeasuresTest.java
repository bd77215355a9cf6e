package rouse.report;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rouse.report.Nights.channel;
import static rouse.report.Nights.event;
import static rouse.report.Nights.expect;
import static rouse.report.Nights.report;
import static rouse.report.Nights.scoring;
import static rouse.study.EventType.HYPOPNEA;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rouse.study.Channel;
import rouse.study.Scoring;

class OximetryMeasuresTest {
  /** Ten minutes of sleep, and then five of wake. */
  private static final String NIGHT = "2".repeat(20) + "W".repeat(10);

  @Test
  void onlyTheFallsInSleepCount() throws IOException {
    // A dip of depth d falls for 20 s and recovers for 20 s, so its area is 20 d.
    Channel spo2 =
        channel("SpO2", "%", 900, t -> 96 - dip(t, 130, 10) - dip(t, 330, 3) - dip(t, 750, 20));
    expect(
        report(scoring(NIGHT), spo2),
        Map.of(
            "odi3",
            12.0,
            "odi4",
            6.0,
            "spo2_min_percent",
            86.0,
            "t90_min",
            15 / 60.0,
            "t88_min",
            7 / 60.0,
            "spo2_lost_min",
            0.0,
            "hypoxic_burden",
            NaN,
            "odi3_recording",
            12.0,
            "odi4_recording",
            8.0,
            "spo2_min_percent_recording",
            76.0));
    assertThat(report(scoring(NIGHT), spo2).measures().get("spo2_mean_percent").number())
        .isCloseTo(96 - 20 * 13 / 600.0, within(0.005));
  }

  @Test
  void theBurdenIsTheAreaOfTheFallsAfterScoredEventsAndCountsNoSecondTwice() throws IOException {
    Channel spo2 =
        channel("SpO2", "%", 900, t -> 96 - dip(t, 130, 10) - dip(t, 330, 4) - dip(t, 550, 8));
    Scoring two = scoring(NIGHT, event(HYPOPNEA, 90, 15), event(HYPOPNEA, 290, 15));
    expect(report(two, spo2), Map.of("hypoxic_burden", 20 * 14 / 60.0 * 6));
    Scoring close = scoring(NIGHT, event(HYPOPNEA, 80, 12), event(HYPOPNEA, 93, 12));
    expect(report(close, spo2), Map.of("hypoxic_burden", 20 * 10 / 60.0 * 6));
  }

  @Test
  void aSteadySignalHasNoFallsAndNoBurden() throws IOException {
    expect(
        report(scoring(NIGHT, event(HYPOPNEA, 90, 15)), channel("SpO2", "%", 900, t -> 89.998)),
        Map.of("odi3", 0.0, "hypoxic_burden", 0.0, "t90_min", 0.0, "spo2_mean_percent", 90.0));
  }

  @Test
  void lostSignalIsNeitherAFallNorTime() throws IOException {
    Map<String, Measure> all =
        report(
                scoring(NIGHT),
                channel("SpO2", "%", 900, t -> t >= 300 && t < 480 ? 0 : 96 - dip(t, 130, 5)))
            .measures();
    double lost = all.get("spo2_lost_min").number();
    assertThat(lost).isBetween(3.0, 3.5);
    assertThat(all.get("spo2_min_percent").number()).isEqualTo(91);
    assertThat(all.get("odi4").number()).isCloseTo(60 / (10 - lost), within(1e-9));
    expect(
        report(scoring(NIGHT), channel("SpO2", "%", 900, t -> 0)),
        Map.of("odi3", NaN, "t90_min", NaN, "spo2_min_percent", NaN, "spo2_lost_percent", 100.0));
  }

  private static double dip(int second, int nadir, double depth) {
    return depth * Math.max(0, 1 - Math.abs(second - nadir) / 20.0);
  }
}
