package rouse.detect.stages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static rouse.detect.stages.Nights.SHIPPED;
import static rouse.detect.stages.Nights.channel;
import static rouse.detect.stages.Nights.compare;
import static rouse.detect.stages.Nights.spliced;
import static rouse.detect.stages.Nights.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import rouse.demo.DemoNight;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.KnownEvents;
import rouse.study.MissingChannelException;
import rouse.study.Recording;
import rouse.study.Signal;
import rouse.study.Suggestion;

/** On the synthetic night, which the model never saw. */
class StagerTest {
  private static final int EPOCHS = 240;
  private static final int SECONDS = 30 * EPOCHS;
  private static final DemoNight DEMO = DemoNight.of(SECONDS / 3600.0, 1);
  private static final int[] TRUTH = Nights.stagesOf(DEMO.trueEvents(), SECONDS);
  private static final int[] BY_WAVES = withoutN1AfterArousals(TRUTH);
  private static final Channel EEG = demo("C4");
  private static final double[] X = Nights.samples(EEG);
  private static final double RATE_HZ = EEG.signal().rateHz();
  private static final int EPOCH_SAMPLES = X.length / EPOCHS;
  private static final Recording ALONE = Recording.of(List.of(EEG));

  private static int[] alone = {};

  @BeforeAll
  static void stageTheEegAlone() throws MissingChannelException {
    alone = stage(EEG);
  }

  @Test
  void oneEegLeadIsEnough() {
    assertThat(alone).doesNotContain(Stages.NONE);
    assertThat(compare(BY_WAVES, alone).kappa()).isGreaterThan(0.85);
  }

  @Test
  void eachEpochGetsItsLikeliestStageAndFiveProbabilitiesHoweverTheNightIsCut() throws Exception {
    Detector.Analysis analysis = SHIPPED.analyse(ALONE, Hypnogram.UNSTAGED);
    List<Suggestion> pieces = new ArrayList<>();
    for (int from = 0; from < SECONDS; from += 77) {
      pieces.addAll(analysis.detect(from, Math.min(SECONDS, from + 77)).suggestions());
    }
    Detector.Analysis surveyed = SHIPPED.analyse(ALONE, Hypnogram.UNSTAGED);
    surveyed.survey(3000, 3300);
    Detection whole = Detection.ofWhole(surveyed, SECONDS);

    assertThat(pieces).containsExactlyInAnyOrderElementsOf(whole.suggestions());
    assertThat(pieces).filteredOn(found -> found.type().isLights()).hasSize(2);
    assertThat(pieces)
        .filteredOn(found -> found.type().isStage())
        .hasSize(EPOCHS)
        .allSatisfy(
            found -> {
              double[] all = Stages.ALL.stream().mapToDouble(found::probabilityOf).toArray();
              assertThat(found.measures()).containsOnlyKeys("W", "N1", "N2", "N3", "R");
              assertThat(Arrays.stream(all).sum()).isCloseTo(1, within(0.003));
              assertThat(found.confidence()).isEqualTo(Arrays.stream(all).max().orElseThrow());
              assertThat(whole.probability((int) found.onsetSeconds() + 29))
                  .isEqualTo((float) found.confidence());
            });
  }

  @Test
  void anEogAndAChinLeadAreUsed() throws Exception {
    Recording all = Recording.of(List.of(EEG, demo("E1"), demo("Chin")));
    Detector.Analysis analysis = SHIPPED.analyse(all, Hypnogram.UNSTAGED);

    assertThat(compare(TRUTH, Nights.stages(analysis, all)).kappa()).isGreaterThan(0.85);
    assertThat(analysis.notes()).isEmpty();
    assertThat(analysis.detect(0, SECONDS).suggestions())
        .isNotEqualTo(SHIPPED.analyse(ALONE, Hypnogram.UNSTAGED).detect(0, SECONDS).suggestions());
  }

  @Test
  void leadsThatAreFlatNoiseOrACopyChangeNothingAndAreNamed() throws Exception {
    Random random = new Random(1);
    Recording odd =
        Recording.of(
            List.of(
                EEG,
                channel("C3-M2", RATE_HZ, X.length, i -> random.nextGaussian()),
                channel("F4-M1", RATE_HZ, X.length, i -> 7),
                channel("E1-M2", RATE_HZ, X.length, i -> -2 * X[i]),
                channel("Chin", RATE_HZ, X.length, i -> random.nextGaussian())));
    Detector.Analysis analysis = SHIPPED.analyse(odd, Hypnogram.UNSTAGED);

    assertThat(Nights.stages(analysis, odd)).isEqualTo(alone);
    assertThat(analysis.notes()).hasSize(4).allMatch(note -> note.contains("leaves out"));
  }

  @Test
  void leadsThatComeLooseHalfwayDoLittleHarm() throws Exception {
    Random random = new Random(1);
    List<Channel> channels = new ArrayList<>(List.of(EEG));
    for (Channel good : List.of(demo("E1"), demo("Chin"))) {
      double[] y = Nights.samples(good);
      channels.add(
          channel(
              good.label(),
              good.signal().rateHz(),
              y.length,
              i -> i < y.length / 2 ? y[i] : 200 * random.nextGaussian()));
    }

    assertThat(compare(alone, stage(Recording.of(channels))).agreement()).isGreaterThan(0.93);
  }

  @Test
  void singleElectrodesGetTheirReference() throws Exception {
    Channel common = channel("M1", RATE_HZ, X.length, i -> 300 * Math.sin(i * 0.31));
    Channel active = channel("C4", RATE_HZ, X.length, i -> X[i] + 300 * Math.sin(i * 0.31));

    assertThat(stage(active, common)).isEqualTo(alone);
  }

  @Test
  void flatSilentAndMissingEpochsGetNoStageAndLeaveTheRestAlone() throws Exception {
    Random random = new Random(1);
    int[] stages =
        stage(
            channel(
                "C4-M1",
                RATE_HZ,
                X.length,
                i ->
                    switch (i / EPOCH_SAMPLES / 10) {
                      case 5 -> 800;
                      case 10 -> Double.NaN;
                      case 15 -> 0.05 * random.nextGaussian();
                      default -> X[i];
                    }));

    int[] unstaged = IntStream.range(0, EPOCHS).filter(e -> stages[e] == Stages.NONE).toArray();
    assertThat(Arrays.stream(unstaged).map(epoch -> epoch / 10).distinct())
        .containsExactly(5, 10, 15);
    // The filters carry a little of the real signal into the two ends of the silence.
    assertThat(unstaged).hasSizeBetween(28, 30);
    assertThat(compare(alone, stages).agreement()).isGreaterThan(0.95);
  }

  @Test
  void aSecondLeadStandsInWhereTheFirstIsFlat() throws Exception {
    Channel dying = channel("C4-M1", RATE_HZ, X.length, i -> i < X.length / 2 ? X[i] : 0);
    int[] stages = stage(dying, demo("F4"));

    assertThat(stages).doesNotContain(Stages.NONE);
    assertThat(compare(stage(EEG, demo("F4")), stages).kappa()).isGreaterThan(0.8);
  }

  @Test
  void aFlatRecordingGetsNothingButANote() throws Exception {
    Recording flat = Recording.of(List.of(channel("C4-M1", 100, 120_000, i -> 0)));
    Detector.Analysis analysis = SHIPPED.analyse(flat, Hypnogram.UNSTAGED);

    assertThat(Detection.ofWhole(analysis, 1200).suggestions()).isEmpty();
    assertThat(analysis.notes()).singleElement().asString().startsWith("No stage is suggested");
  }

  @Test
  void noiseComesWithAWarning() throws Exception {
    Random random = new Random(1);
    Recording noise =
        Recording.of(List.of(channel("C4-M1", 100, 360_000, i -> random.nextGaussian())));
    Detector.Analysis analysis = SHIPPED.analyse(noise, Hypnogram.UNSTAGED);
    analysis.detect(0, 300);

    assertThat(analysis.notes()).singleElement().asString().contains("may mean nothing");
  }

  @Test
  void aShortRecordingOrOneWithoutAFastEnoughEegIsRefused() {
    assertThatThrownBy(() -> stage(spliced(EEG, IntStream.range(0, 19).toArray())))
        .isInstanceOf(MissingChannelException.class)
        .hasMessageContaining("10 minutes");
    assertThatThrownBy(
            () ->
                stage(
                    channel("C4-M1", 64, 64_000, Math::sin),
                    channel("E1-M2", 100, 100_000, Math::sin)))
        .isInstanceOf(MissingChannelException.class)
        .hasMessageContaining("EEG", "100 Hz");
  }

  @Test
  void wakeAloneIsNotSpreadOverTheStages() throws Exception {
    int[] stages = stage(spliced(EEG, wake(60)));

    assertThat(Arrays.stream(stages).filter(s -> s == Stages.WAKE).count()).isGreaterThan(54);
  }

  @Test
  void hoursOfWakeBeforeTheNightDoNotChangeIt() throws Exception {
    int[] order = IntStream.concat(Arrays.stream(wake(480)), IntStream.range(0, EPOCHS)).toArray();
    int[] stages = stage(spliced(EEG, order));

    assertThat(compare(TRUTH, Arrays.copyOfRange(stages, 480, order.length)).kappa())
        .isGreaterThan(0.8);
  }

  @Test
  void aNightWithoutN3OrRemIsNotGivenAny() throws Exception {
    int[] light = IntStream.range(0, EPOCHS).filter(epoch -> TRUTH[epoch] < 3).toArray();
    int[] stages = stage(spliced(EEG, light));

    assertThat(Arrays.stream(stages).filter(s -> s >= 3).count()).isLessThan(light.length / 10);
  }

  @Test
  void givenEpochsAreKeptAndTeachTheRestWithoutAnotherReading() throws Exception {
    AtomicInteger reads = new AtomicInteger();
    Recording counted = Recording.of(List.of(counting(reads)));
    Detector.Analysis first = SHIPPED.analyse(counted, Hypnogram.UNSTAGED);
    int[] before = Nights.stages(first, counted);
    reads.set(0);
    // A scorer who calls all deep sleep N2, and has said so in a few places.
    int[] habit = Arrays.stream(TRUTH).map(stage -> stage == 3 ? 2 : stage).toArray();
    KnownEvents known = KnownEvents.of(Nights.scoring(habit, epoch -> epoch % 10 == 0), SECONDS);
    Detector.Analysis taught = first.following(known).orElseThrow();
    int[] after = Nights.stages(taught, counted);

    assertThat(reads).hasValue(0);
    for (int epoch = 0; epoch < EPOCHS; epoch += 10) {
      Suggestion kept = taught.detect(30 * epoch, 30 * epoch + 30).suggestions().get(0);
      assertThat(kept.type()).isEqualTo(Stages.ALL.get(habit[epoch]));
      assertThat(kept.confidence()).isEqualTo(1);
    }
    long deepBefore = Arrays.stream(before).filter(stage -> stage == 3).count();
    assertThat(deepBefore).isGreaterThan(30);
    assertThat(Arrays.stream(after).filter(stage -> stage == 3).count()).isLessThan(deepBefore / 2);
    assertThat(Nights.stages(first, counted)).isEqualTo(before);
  }

  @Test
  void aGivenStageIsKeptWhereTheEegIsFlat() throws Exception {
    Recording flat = Recording.of(List.of(channel("C4-M1", 100, 120_000, i -> 0)));
    KnownEvents known = KnownEvents.of(Nights.scoring(new int[] {4}, epoch -> true), 1200);

    assertThat(SHIPPED.analyse(flat, known).detect(0, 1200).suggestions())
        .extracting(Suggestion::type)
        .filteredOn(EventType::isStage)
        .containsExactly(EventType.R);
  }

  private static int[] wake(int count) {
    int[] awake = IntStream.range(0, EPOCHS).filter(e -> TRUTH[e] == Stages.WAKE).toArray();
    return IntStream.range(0, count).map(i -> awake[i % awake.length]).toArray();
  }

  private static Channel demo(String electrode) {
    Channel channel =
        DEMO.recording().channels().stream()
            .filter(c -> c.label().contains(electrode))
            .findFirst()
            .orElseThrow();
    return spliced(channel, IntStream.range(0, EPOCHS).toArray());
  }

  private static Channel counting(AtomicInteger reads) {
    Signal signal =
        new Signal() {
          @Override
          public double rateHz() {
            return RATE_HZ;
          }

          @Override
          public long length() {
            return X.length;
          }

          @Override
          public double[] read(long first, int count) {
            reads.incrementAndGet();
            assertThat(count / RATE_HZ).as("seconds read at once").isLessThan(400);
            return EEG.signal().read(first, count);
          }
        };
    return new Channel("C4-M1", ChannelKind.EEG, "uV", -1e4, 1e4, signal);
  }

  /**
   * Leaves out the N1 that the rule after an arousal puts into N2. The stager does not know that
   * rule, and mostly misses those epochs; docs/staging.md says so.
   */
  private static int[] withoutN1AfterArousals(int[] truth) {
    int n1 = Stages.ALL.indexOf(EventType.N1);
    int[] kept = truth.clone();
    for (int epoch = 1; epoch < kept.length; epoch++) {
      boolean afterN2 =
          truth[epoch - 1] == Stages.ALL.indexOf(EventType.N2) || kept[epoch - 1] == Stages.NONE;
      kept[epoch] = truth[epoch] == n1 && afterN2 ? Stages.NONE : truth[epoch];
    }
    return kept;
  }
}
