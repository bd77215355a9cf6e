package rouse.detect.hrv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import rouse.detect.catalog.FeatureSets;
import rouse.heart.SyntheticEcg;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.MissingChannelException;
import rouse.study.Recording;
import rouse.study.Signal;

class HrvFeaturesTest {
  private static final HrvFeatures SET = FeatureSets.hrv();
  private static final List<String> NAMES = HrvFeatures.names();

  private static float[][] rows(double[] beats, int from, int to) {
    return SET.on(Rhythms.series(beats)).rows(from, to);
  }

  private static double[] cells(float[] row, String... names) {
    return Arrays.stream(names).mapToDouble(name -> row[NAMES.indexOf(name)]).toArray();
  }

  private static double mean(float[][] rows, String name) {
    return Arrays.stream(rows).mapToDouble(row -> row[NAMES.indexOf(name)]).average().orElseThrow();
  }

  private static void assertCells(float[] row, String names, double... expected) {
    assertThat(cells(row, names.split(" "))).as(names).containsExactly(expected, within(1e-4));
  }

  @Test
  void thereAreSeventyTwoInTheGroupsOfTheTableAndNoneRepeatsAnother() {
    Map<String, Integer> groups =
        Map.of(
            "(vlf|lf|hf)_.*", 6,
            "short_.*", 5,
            "(rr|hr)_.*(mean|sd|range)_.*", 7,
            ".*_p\\d\\d_.*", 20,
            ".*_mad_.*", 4,
            "pnn50.*", 1,
            "likelihood_.*", 4,
            "sampen.*", 20,
            "dfa_.*", 5);
    groups.forEach(
        (name, count) -> assertThat(NAMES).filteredOn(n -> n.matches(name)).hasSize(count));
    float[][] rows = rows(Rhythms.aroused(800, 1, List.of(400), 0), 380, 420);
    assertThat(NAMES.stream().map(name -> mean(rows, name)))
        .hasSize(72)
        .allMatch(Double::isFinite)
        .doesNotHaveDuplicates();
  }

  /**
   * R 4.2.2: splinefun, ar.yw, integrate and polyroot; pracma 2.4.2's sample_entropy for two
   * points, dist for one; pracma's detrend and lm; quantile.
   */
  @Test
  void spectraEntropiesAndExponentsAreThoseOfR() {
    float[] row = rows(Rhythms.sleeping(800, 1), 400, 401)[0];
    assertCells(row, "vlf_share lf_share hf_share lf_hf", 0.156868, 0.195406, 0.620940, 0.314694);
    assertCells(row, "hf_pole_modulus hf_pole_phase_rad", 0.992212, 0.786408);
    assertCells(row, "short_lf_share short_hf_share short_lf_hf", 0.121368, 0.783903, 0.154826);
    assertCells(row, "short_hf_pole_modulus short_hf_pole_phase_rad", 0.974435, 0.784143);
    assertCells(row, "sampen1_scale1 sampen1_scale2", 2.112039, 2.092975);
    assertCells(row, "sampen1_scale5 sampen1_scale10", 1.664674, 1.549235);
    assertCells(row, "sampen2_scale1 sampen2_scale2", 1.954445, 1.736190);
    assertCells(row, "sampen2_scale5 sampen2_scale10", 1.440362, 1.621134);
    assertCells(row, "dfa_alpha1 dfa_alpha2 dfa_alpha", 0.644291, 0.725244, 0.708481);
    assertCells(row, "dfa_alpha_all dfa_windowed", 0.770918, 1.227476);
    assertCells(row, "rr_mean_ms rr_sd_ms rr_p10_ms", 894.236815, 17.664456, 872.337661);
    assertCells(row, "rr_p75_ms hr_p90_bpm", 910.320171, 68.781601);
  }

  private static float[][] exponents(double[] beats, int seconds) {
    Intervals all = new Intervals(Rhythms.series(beats), 0, seconds);
    LikelihoodTable unused = new LikelihoodTable.Tally().table();
    return FeatureGroup.rows(Set.of(FeatureGroup.FLUCTUATION), all, unused, 300, seconds - 300);
  }

  @Test
  void whiteNoiseHasAnExponentOfAHalf() {
    Random random = new Random(3);
    float[][] rows =
        exponents(Rhythms.beats(30_000, t -> 900 + 15 * random.nextGaussian()), 30_000);
    assertThat(mean(rows, "dfa_alpha2")).isCloseTo(0.5, within(0.03));
    assertThat(mean(rows, "dfa_alpha_all")).isCloseTo(0.5, within(0.03));
    // The squared fluctuation is (n * n - 4) / 15n of the variance: steeper in small boxes.
    assertThat(mean(rows, "dfa_alpha1")).isCloseTo(0.59, within(0.015));
    assertThat(mean(rows, "dfa_alpha")).isCloseTo(0.54, within(0.015));
  }

  @Test
  void whiteNoiseHasTheEntropyOfItsDistribution() {
    Random random = new Random(3);
    float[][] rows = rows(Rhythms.beats(4200, t -> 900 + 15 * random.nextGaussian()), 300, 3900);
    for (int scale : new int[] {1, 4}) {
      double expected = -Math.log(Erf.erf(0.1 * Math.sqrt(scale)));
      assertThat(mean(rows, "sampen1_scale" + scale)).isCloseTo(expected, within(0.06));
    }
    assertThat(mean(rows, "sampen2_scale1")).isCloseTo(-Math.log(Erf.erf(0.1)), within(0.06));
  }

  @Test
  void aRandomWalkHasAnExponentOfOneAndAHalf() {
    Random random = new Random(4);
    double[] level = {1000};
    float[][] rows = exponents(Rhythms.beats(9000, t -> level[0] += random.nextGaussian()), 9000);
    assertThat(mean(rows, "dfa_alpha")).isCloseTo(1.5, within(0.05));
  }

  @Test
  void twoWavesShareThePowerByTheSquaresOfTheirAmplitudes() {
    double[] beats =
        Rhythms.beats(
            700,
            t -> 700 + 30 * Math.sin(2 * Math.PI * 0.1 * t) + 15 * Math.sin(2 * Math.PI * 0.3 * t));
    float[] row = rows(beats, 350, 351)[0];
    assertThat(
            cells(row, "vlf_share", "lf_share", "hf_share", "hf_pole_phase_rad", "hf_pole_modulus"))
        .containsExactly(new double[] {0, 0.8, 0.2, 0.3 * Math.PI, 1}, within(0.02));
  }

  @Property(tries = 3, seed = "6", shrinking = ShrinkingMode.OFF)
  void slidingGivesWhatThePlainComputationDoesAmidGapsAndEctopicBeats(@ForAll long seed)
      throws MissingChannelException {
    Random random = new Random(seed);
    double[] whole = Rhythms.aroused(1000, 1 + random.nextInt(1000), List.of(280, 590), 0);
    random.ints(8, 1, whole.length).forEach(beat -> whole[beat] -= 0.3);
    int gap = 100 + random.nextInt(800);
    double[] beats = Arrays.stream(whole).filter(t -> t < gap || t > gap + 25).toArray();
    float[][] rows = SET.on(Rhythms.recording(beats)).rows(0, 990);
    PlainFeatures plain = new PlainFeatures(Rhythms.series(beats));
    IntStream.concat(IntStream.of(2, 299, 600, gap - 3, gap + 12, gap + 30), random.ints(6, 0, 990))
        .forEach(second -> assertPlain(rows[second], plain.at(second), second));
  }

  private static void assertPlain(float[] row, Map<String, Double> plain, int second) {
    for (int i = 0; i < row.length; i++) {
      double expected = plain.getOrDefault(NAMES.get(i), Double.NaN);
      assertThat((double) row[i])
          .as("%s at %d s", NAMES.get(i), second)
          .isCloseTo(
              expected, within(Double.isNaN(expected) ? 0 : 1e-6 + 1e-4 * Math.abs(expected)));
    }
  }

  @Test
  void aRowDoesNotDependOnTheSpanAskedFor() throws MissingChannelException {
    Recording recording = Rhythms.recording(Rhythms.sleeping(700, 2));
    assertThat(SET.on(recording).rows(289, 311))
        .isDeepEqualTo(Arrays.copyOfRange(SET.on(recording).rows(0, 700), 289, 311));
  }

  @Test
  void anEcgGivesTheFeaturesOfItsBeats() throws MissingChannelException {
    double[] beats = Rhythms.sleeping(320, 5);
    Signal ecg = Signal.of(250, SyntheticEcg.samples(250, 321, beats));
    Recording recording =
        Recording.of(List.of(new Channel("ECG", ChannelKind.ECG, "mV", -5, 5, ecg)));
    String[] names = {"hr_mean_bpm", "hf_share", "dfa_alpha1", "dfa_windowed"};
    assertThat(cells(SET.on(recording).rows(160, 161)[0], names))
        .containsExactly(cells(rows(beats, 160, 161)[0], names), within(0.01));
  }

  @Test
  void aMinuteHasOnlyTheFeaturesOfShortWindows() {
    float[] row = rows(Rhythms.sleeping(60, 1), 30, 31)[0];
    assertThat(NAMES.stream().filter(name -> Float.isNaN(row[NAMES.indexOf(name)])))
        .hasSize(30)
        .allMatch(name -> name.matches("(vlf|lf|hf|sampen|dfa_alpha).*"));
  }

  @Test
  void aPacemakerHasNoSpreadAndNoSpectrumEntropyOrExponent() {
    float[] row = rows(Rhythms.beats(700, t -> 800), 350, 351)[0];
    assertCells(row, "hr_mean_bpm rr_sd_ms pnn50_percent", 75, 0, 0);
    assertThat(NAMES.stream().filter(name -> Float.isNaN(row[NAMES.indexOf(name)])))
        .hasSize(36)
        .allMatch(name -> name.matches("(vlf|lf|hf|short|sampen|dfa).*"));
  }
}
