package rouse.detect.oximetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static rouse.detect.Saturation.STEADY;
import static rouse.study.Family.DESATURATIONS;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rouse.RealData;
import rouse.detect.EventAccuracy;
import rouse.detect.Saturation;
import rouse.detect.Suggested;
import rouse.io.open.Recordings;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Desaturation;
import rouse.study.DesaturationSearch;
import rouse.study.Oximetry;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.Suggestion;

class DesaturationDetectorTest {
  private static List<Suggestion> likely(Saturation spo2) {
    return Suggested.in(spo2.channel(1, 600)).likely(DESATURATIONS);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 1, 3, 12.5, 256})
  void aDipHasItsBaselineNadirAndDropAtAnyRate(double rateHz) {
    Suggested found = Suggested.in(STEADY.withDip(300, 7).channel(rateHz, 600));
    assertThat(found.all(DESATURATIONS)).hasSize(1);
    Suggestion dip = found.likely(DESATURATIONS).get(0);
    assertThat(dip.measures())
        .containsEntry("baseline_percent", 96.0)
        .containsEntry("nadir_percent", 89.0)
        .containsEntry("drop_percent", 7.0)
        .containsEntry("nadir_s", 300.0);
    assertThat(dip.onsetSeconds()).isCloseTo(280, within(Math.max(1, 1 / rateHz)));
    assertThat(dip.endSeconds()).isCloseTo(310, within(1.0));
    assertThat(found.reasons(dip)).contains("SpO2 96 → 89%");
  }

  @Test
  void aFractionIsReadAsPerCent() {
    Saturation percent = STEADY.withDip(300, 4);
    Channel fraction =
        new Saturation(t -> percent.percent().applyAsDouble(t) / 100).channel(1, 600);
    Channel channel = new Channel("SpO2", ChannelKind.SPO2, "", 0, 1, fraction.signal());
    assertThat(Suggested.in(channel).likely(DESATURATIONS)).isEqualTo(likely(percent)).hasSize(1);
  }

  @Test
  void threePercentIsADesaturationAnd2Point9IsNot() {
    assertThat(likely(STEADY.withDip(100, 2.9).withDip(300, 3).withDip(500, 2.998)))
        .extracting(dip -> dip.measures().get("nadir_s"))
        .containsExactly(300.0, 500.0);
  }

  @Test
  void aDriftAFlickerAndALastingStepAreNone() {
    assertThat(likely(new Saturation(t -> 90 + Math.abs(t - 300) / 50))).isEmpty();
    assertThat(likely(new Saturation(t -> 95 + Math.rint(Math.sin(t / 5))))).isEmpty();
    assertThat(likely(STEADY.reading(92, 300, 300))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0, 40", "127, 20", "45, 30", "60, 30", "78, 30", "88, 2", "NaN, 30"})
  void lostSignalIsNoEventAndNoValue(double value, double seconds) {
    for (double rateHz : List.of(1.0, 16.0)) {
      Channel spo2 = STEADY.reading(value, 300, seconds).channel(rateHz, 600);
      assertThat(Suggested.in(spo2).all(DESATURATIONS)).isEmpty();
      assertThat(new Oximetry(spo2).lowest(0, 600, 1)).containsExactly(96);
    }
  }

  @Test
  void aFallThatIsCutShortByALostProbeOrTheNightsEndIsNone() {
    assertThat(likely(STEADY.withDip(300, 8).reading(0, 296, 30).withDip(600, 8))).isEmpty();
    assertThat(likely(STEADY.withDip(300, 8).reading(0, 320, 30))).hasSize(1);
  }

  @Test
  void aDrawnEventIsMeasuredByItsDeepestFall() {
    Oximetry spo2 = new Oximetry(STEADY.withDip(300, 5.5).reading(0, 400, 50).channel(2, 600));
    assertThat(Desaturation.measure(spo2, 250.3, 420))
        .contains(new Desaturation(96, 90.5, 5.5, 280, 300));
    assertThat(Desaturation.measure(spo2, 410, 430)).isEmpty();
  }

  @Test
  void onARealNightTheDetectorTheSearchAndTheMeasureAgree() throws IOException {
    try (Recording night = Recordings.open(RealData.path("oximetry/ucddb/ucddb027.edf"))) {
      Oximetry spo2 = Oximetry.of(night).orElseThrow();
      List<Suggestion> found = Suggested.in(night, Scoring.EMPTY).likely(DESATURATIONS);
      assertThat(found).hasSizeGreaterThan(300);
      assertThat(DesaturationSearch.in(spo2, -77, night.durationSeconds(), 3))
          .map(fall -> fall.desaturation().measures())
          .isEqualTo(found.stream().map(Suggestion::measures).toList());
      for (Suggestion dip : found) {
        assertThat(Desaturation.measure(spo2, dip.onsetSeconds(), dip.endSeconds()))
            .map(Desaturation::measures)
            .contains(dip.measures());
      }
    }
  }

  @Test
  void nadirsFollowTheEpochsThatAnExpertMarked() throws IOException {
    EventAccuracy.Agreement agreement =
        new EventAccuracy(RealData.path(""), EventAccuracy.ROUSE).desaturations();
    assertThat(agreement.r()).isGreaterThan(0.92);
    assertThat(agreement.marksFound()).isGreaterThan(0.9);
    assertThat(agreement.nadirsMarked()).isGreaterThan(0.73);
  }

  @Test
  void aBadSettingAndAMissingChannelAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> new DesaturationDetector(Double.NaN));
    assertThat(Suggested.in(Suggested.channel("Flow", 25, new double[99])).outcome().leftOut())
        .containsEntry(DESATURATIONS, "desaturations need an SpO2 channel, and there is none");
  }
}
