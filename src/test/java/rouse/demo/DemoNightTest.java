package rouse.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static rouse.study.EventType.AROUSAL;
import static rouse.study.EventType.LIGHTS_OFF;
import static rouse.study.EventType.N1;
import static rouse.study.EventType.N2;
import static rouse.study.EventType.N3;
import static rouse.study.EventType.R;
import static rouse.study.EventType.RERA;
import static rouse.study.EventType.W;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rouse.study.Annotation;
import rouse.study.Channel;
import rouse.study.EventType;
import rouse.study.Fingerprint;
import rouse.study.Signal;

class DemoNightTest {
  private static final Night NIGHT = Night.DEFAULT;

  @Property(seed = "1", tries = 300)
  void samplesDoNotDependOnHowTheyAreCutIntoReads(
      @ForAll @IntRange(max = 14) int channel,
      @ForAll @IntRange(max = 9999) int event,
      @ForAll @Size(min = 2, max = 8) List<@IntRange(max = 9000) Integer> cuts) {
    Signal signal = NIGHT.demo().recording().channels().get(channel).signal();
    List<Annotation> events = NIGHT.demo().trueEvents();
    long first = (long) (events.get(event % events.size()).onsetSeconds() * signal.rateHz()) - 777;
    double[] whole = signal.read(first, cuts.stream().mapToInt(Integer::intValue).sum());
    int at = 0;
    for (int count : cuts) {
      assertThat(signal.read(first + at, count))
          .isEqualTo(Arrays.copyOfRange(whole, at, at + count));
      at += count;
    }
  }

  @Test
  void threadsReadingSingleSamplesGetThoseOfOneLongRead() {
    for (Channel channel : NIGHT.demo().recording().channels()) {
      Signal signal = channel.signal();
      long first = (long) (NIGHT.events(AROUSAL).get(0).onsetSeconds() * signal.rateHz()) - 300;
      double[] singly =
          IntStream.range(0, 2000)
              .parallel()
              .mapToDouble(i -> signal.read(first + i, 1)[0])
              .toArray();
      assertThat(singly).as(channel.label()).isEqualTo(signal.read(first, 2000));
    }
  }

  @Test
  void everySampleOfTheNightIsInRangeAndNoneLiesBeyondIt() {
    for (Channel channel : DemoNight.of(0.6, 5).recording().channels()) {
      int length = (int) channel.signal().length();
      double[] samples = channel.signal().read(-1, length + 2);
      assertThat(length / channel.signal().rateHz()).isEqualTo(2160);
      assertThat(samples[0]).isNaN();
      assertThat(samples[length + 1]).isNaN();
      var inside = Arrays.stream(samples, 1, length + 1).summaryStatistics();
      assertThat(inside.getMin()).isBetween(channel.lowestValue(), channel.highestValue());
      assertThat(inside.getMax()).isBetween(channel.lowestValue(), channel.highestValue());
    }
  }

  @Test
  void arousalsAndRerasAreLeftForTheUserToFind() {
    List<Annotation> hidden = new ArrayList<>(NIGHT.demo().trueEvents());
    hidden.removeAll(NIGHT.demo().recording().annotations());
    assertThat(hidden).isEqualTo(NIGHT.events(e -> e.type() == AROUSAL || e.type() == RERA));
    assertThat(NIGHT.demo().trueEvents()).containsAll(NIGHT.demo().recording().annotations());
  }

  /** The values are those of the first release, whose users' scorings are found by them. */
  @Test
  void theFingerprintIsThatOfEarlierReleases() {
    assertThat(Fingerprint.of(NIGHT.demo().recording()).probes())
        .containsExactly(1328971819L, 90612484L, 972709081L, 3879013718L, 4005255860L);
    assertThat(Fingerprint.of(DemoNight.of(0.5, 7).recording()).probes())
        .containsExactly(1214354108L, 394694422L, 2622279488L, 2878745767L);
  }

  @Property(seed = "2", tries = 40)
  void aNightOfAnyLengthIsScoredByTheRules(
      @ForAll @IntRange(min = 6, max = 200) int rootOfSeconds, @ForAll long seed) {
    assertScoredByTheRules(new Night(DemoNight.of(rootOfSeconds * rootOfSeconds / 3600.0, seed)));
  }

  @Test
  void aRecordingOfSeveralDaysCanBeReadToItsEnd() {
    Night night = new Night(DemoNight.of(80, 3));
    assertScoredByTheRules(night);
    assertThat(night.beats(80 * 3600 - 60, 60).length).isBetween(50, 90);
  }

  private static void assertScoredByTheRules(Night night) {
    double duration = night.demo().recording().durationSeconds();
    double staged = 0;
    for (Annotation run : night.events(e -> e.type().isStage())) {
      assertThat(run.onsetSeconds()).isEqualTo(staged);
      assertThat(staged % 30).isZero();
      staged = run.endSeconds();
    }
    assertThat(staged).isEqualTo(duration);
    assertThat(night.demo().trueEvents())
        .isSortedAccordingTo(Comparator.comparingDouble(Annotation::onsetSeconds))
        .allMatch(e -> e.onsetSeconds() >= 0 && e.endSeconds() <= duration);
    double sleepOnset = night.events(e -> e.type().isSleep()).get(0).onsetSeconds();
    assertThat(sleepOnset).isBetween(night.events(LIGHTS_OFF).get(0).onsetSeconds(), 600.0);
    double previousEnd = 0;
    for (Annotation arousal : night.events(AROUSAL)) {
      double onset = arousal.onsetSeconds();
      assertThat(arousal.durationSeconds()).isBetween(3.0, 15.0);
      assertThat(onset - previousEnd).isGreaterThanOrEqualTo(10);
      assertThat(List.of(night.stageAt(onset - 10), night.stageAt(onset))).doesNotContain(W);
      if (night.stageAt(onset) == R) {
        assertThat(arousal.label()).contains("chin");
      }
      previousEnd = arousal.endSeconds();
    }
  }

  @Property(seed = "3", tries = 15)
  void deepSleepComesEarlyAndRemLate(@ForAll long seed) {
    Night night = new Night(DemoNight.of(8, seed));
    assertThat(minutes(night, N3, 0, 4)).isGreaterThan(3 * minutes(night, N3, 4, 8));
    assertThat(minutes(night, R, 4, 8)).isGreaterThan(1.3 * minutes(night, R, 0, 4));
    assertThat(minutes(night, W, 0, 8)).isBetween(12.0, 60.0);
    assertThat(minutes(night, N1, 0, 8)).isBetween(12.0, 60.0);
    assertThat(minutes(night, N2, 0, 8)).isBetween(200.0, 280.0);
    assertThat(minutes(night, N3, 0, 8)).isBetween(55.0, 110.0);
    assertThat(minutes(night, R, 0, 8)).isBetween(80.0, 125.0);
    assertThat(night.events(R).get(0).onsetSeconds() / 60).isBetween(70.0, 120.0);
    assertThat(night.events(AROUSAL).size()).isBetween(80, 180);
  }

  private static double minutes(Night night, EventType stage, int fromHour, int toHour) {
    return night.events(stage).stream()
            .mapToDouble(
                run ->
                    Math.min(run.endSeconds(), toHour * 3600)
                        - Math.max(run.onsetSeconds(), fromHour * 3600))
            .filter(seconds -> seconds > 0)
            .sum()
        / 60;
  }

  @Test
  void manyArousalsAreBriefAndStandAloneInN2() {
    List<Annotation> alone =
        NIGHT.events(
            e ->
                e.type() == AROUSAL
                    && e.durationSeconds() <= 6
                    && NIGHT.stageAt(e.onsetSeconds()) == N2
                    && NIGHT.isUndisturbed(e.onsetSeconds() - 40, e.onsetSeconds() - 0.01)
                    && NIGHT.isUndisturbed(e.endSeconds(), e.endSeconds() + 60));
    assertThat(alone).filteredOn(e -> e.label().contains("chin")).hasSizeGreaterThan(7);
    assertThat(alone).filteredOn(e -> !e.label().contains("chin")).hasSizeGreaterThan(7);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, 0.009, 241, Double.NaN, Double.POSITIVE_INFINITY})
  void impossibleLengthsAreRefused(double hours) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DemoNight.of(hours, 1))
        .withMessageContaining("from 0.01 to 240 hours");
  }
}
