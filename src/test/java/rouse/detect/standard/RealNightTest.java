package rouse.detect.standard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import rouse.RealData;
import rouse.detect.Detection;
import rouse.detect.stages.Stager;
import rouse.io.open.Recordings;
import rouse.learn.Cohort;
import rouse.learn.Progress;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.MissingChannelException;
import rouse.study.Recording;

/** Nobody scored the arousals of these recordings, so these are bounds of what is plausible. */
class RealNightTest {
  @Test
  void withSuggestedStagesWakeIsQuietAndEveryLighteningHasAnArousal() throws IOException {
    List<NightCounts> nights = new ArrayList<>();
    Cohort.read(RealData.path("staging/ucddb-night/cohort.csv"), 1).stream(
        EventType.AROUSAL,
        Progress.NONE,
        night -> NightCounts.of(night, Stager.NAME, Standard.NAME),
        nights::add);
    NightCounts night = nights.get(0);
    assertThat(night.inSteadyWake()).isLessThanOrEqualTo(10);
    assertThat(night.in(EventType.N2) / night.hoursOf(EventType.N2)).isBetween(5.0, 35.0);
    assertThat(night.changes()).isNotEmpty();
    assertThat(night.missedChanges()).isEmpty();
  }

  @Test
  void someoneWhoLiesAwakeAndBlinksHasNoArousal() throws IOException, MissingChannelException {
    try (Recording awake = Recordings.open(RealData.path("psg/psg-ipa-sn5.edf"))) {
      Detection detection =
          Detection.ofWhole(
              StandardTest.STANDARD.analyse(awake, Hypnogram.UNSTAGED), awake.durationSeconds());
      assertThat(detection.likely()).isEmpty();
    }
  }
}
