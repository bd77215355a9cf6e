package rouse.study.montage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import rouse.RealData;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Recording;

class FilteredTraceTest {
  @Property(seed = "1", tries = 40)
  void anyStretchIsAsFromFilteringTheWholeSignal(@ForAll long seed) {
    Random random = new Random(seed);
    double gap = 60 * random.nextDouble();
    Channel channel =
        Signals.channel(
            List.of("C4-M1", "Chin", "ECG", "Flow").get(random.nextInt(4)),
            t ->
                t > gap && t < gap + 2
                    ? Double.NaN
                    : 300 + 50 * Signals.sine(0.4, t) + 20 * random.nextGaussian());
    FilteredTrace trace = Signals.standard(channel);
    double[] whole = channel.signal().read(0, 13_000);
    trace.filters().at(Signals.RATE_HZ).applyInPlace(whole);
    int first = random.nextInt(12_000);
    float[] expected = new float[1000];
    for (int i = 0; i < expected.length; i++) {
      expected[i] = (float) whole[first + i];
    }
    assertThat(trace.read(first, 1000).samples()).containsExactly(expected, within(0.005f));
  }

  @Test
  void nothingIsFilteredAcrossAGap() {
    float[] calm = gapped(t -> 0).read(0, 4000).samples();
    assertThat(gapped(t -> 900 * Signals.sine(1, t)).read(0, 4000).samples()).isEqualTo(calm);
    assertThat(calm[3999]).isNotNaN();
  }

  @Test
  void flatClippedAndMissingStretchesAreMarkedWhereTheyAre() {
    FilteredTrace trace = Signals.standard(Signals.channel("C4-M1", FilteredTraceTest::flawed));
    assertThat(trace.read(0, 13_000).flaws())
        .containsExactlyInAnyOrder(
            new Flaw(Flaw.Kind.FLAT, 10, 12),
            new Flaw(Flaw.Kind.CLIPPED, 20, 23),
            new Flaw(Flaw.Kind.MISSING, 30, 31));
  }

  @Test
  void aFlawIsMarkedHoweverLittleOfItIsOnThePage() {
    FilteredTrace trace =
        new FilteredTrace(
            new Derivation(Signals.channel("C4-M1", FilteredTraceTest::flawed), null),
            ChannelKind.EEG,
            Filters.NONE);
    assertThat(trace.read(0, 2002).flaws()).containsExactly(new Flaw(Flaw.Kind.FLAT, 10, 10.01));
  }

  @Test
  void aClippedReferenceMarksTheDerivation() {
    Derivation lead =
        new Derivation(
            Signals.channel("C4", t -> Signals.sine(7, t)),
            Signals.channel("M1", FilteredTraceTest::flawed));
    assertThat(new FilteredTrace(lead, ChannelKind.EEG, Filters.NONE).read(3000, 2000).flaws())
        .containsExactly(new Flaw(Flaw.Kind.CLIPPED, 20, 23));
  }

  @Test
  void aSteadySaturationAndAShortApneaAreNoFlaws() {
    assertThat(flaws(Signals.standard(Signals.channel("SpO2", t -> 96)))).isEmpty();
    assertThat(flaws(Signals.standard(Signals.channel("Flow", t -> t > 20 && t < 29 ? 0 : t))))
        .isEmpty();
  }

  @Test
  void aProbeThatIsOffIsMarkedLostWithTheSlopesBesideIt() {
    Channel spo2 = Signals.channel("SpO2", t -> t >= 20 && t < 30 ? 127 : 96);
    assertThat(flaws(Signals.standard(spo2))).containsExactly(new Flaw(Flaw.Kind.LOST, 18, 32));
  }

  @Test
  void anAbsurdFilterFromAFileCostsNoMoreThanTheSlowestUsefulOne() {
    assertThat(new Filters(1e-12, Double.NaN, -50)).isEqualTo(new Filters(0.01, 0, 0));
  }

  @Test
  void soundRealRecordingsGetNoMarks() throws IOException {
    List<String> names =
        new ArrayList<>(List.of("psg/psg-ipa-sn5.edf", "formats/edf/short_psg.edf"));
    try (Stream<Path> clips = Files.list(RealData.path("clips"))) {
      clips
          .map(clip -> "clips/" + clip.getFileName())
          .filter(n -> n.endsWith(".edf"))
          .sorted()
          .limit(100)
          .forEach(names::add);
    }
    for (String name : names) {
      try (Recording recording = Signals.real(name)) {
        assertThat(Signals.standard(recording))
            .as(name)
            .flatMap(FilteredTraceTest::flaws)
            .isEmpty();
      }
    }
  }

  @Test
  void aRealLeadThatWentDeadIsMarked() throws IOException {
    try (Recording recording = Signals.real("clips/clip3896.edf")) {
      assertThat(flaws(Signals.standard(recording).get(0)))
          .containsExactly(new Flaw(Flaw.Kind.FLAT, 30, 60));
    }
  }

  private static List<Flaw> flaws(FilteredTrace trace) {
    return trace.read(0, (int) trace.derivation().length()).flaws();
  }

  private static FilteredTrace gapped(DoubleUnaryOperator after) {
    return Signals.standard(
        Signals.channel(
            "C4-M1",
            t -> t < 20 ? Signals.sine(3, t) : t < 20.01 ? Double.NaN : after.applyAsDouble(t)));
  }

  /** At 40 s it is still too briefly, and at 45 s it touches the limit for one sample. */
  private static double flawed(double t) {
    return switch ((int) t) {
      case 10, 11 -> 77;
      case 20, 21, 22 -> -1000;
      case 30 -> Double.NaN;
      default -> t >= 40 && t < 40.9 ? 5 : t == 45 ? 1000 : 30 * Signals.sine(7, t);
    };
  }
}
