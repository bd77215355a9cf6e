package rouse.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static rouse.demo.Night.correlation;
import static rouse.demo.Night.median;
import static rouse.demo.Night.rms;
import static rouse.demo.Night.swing;
import static rouse.study.EventType.APNEA_CENTRAL;
import static rouse.study.EventType.APNEA_MIXED;
import static rouse.study.EventType.APNEA_OBSTRUCTIVE;
import static rouse.study.EventType.AROUSAL;
import static rouse.study.EventType.DESATURATION;
import static rouse.study.EventType.HYPOPNEA;
import static rouse.study.EventType.LEG_MOVEMENT;
import static rouse.study.EventType.N1;
import static rouse.study.EventType.N2;
import static rouse.study.EventType.RERA;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import rouse.study.Annotation;
import rouse.study.EventType;
import rouse.study.Fingerprint;

/** Each true event shows in the signals where it is said to be. */
class EventSignalsTest {
  private static final Night NIGHT = Night.DEFAULT;
  private static final String FLOW = "Nasal pressure";

  private static double rise(Annotation event, String label, double lowHz, double highHz) {
    return rms(NIGHT.band(label, event.onsetSeconds(), event.durationSeconds(), lowHz, highHz))
        / rms(NIGHT.band(label, event.onsetSeconds() - 10, 9.5, lowHz, highHz));
  }

  @Test
  void arousalsShiftTheEegToAlphaAndBetaWithVariedStrength() {
    List<Annotation> arousals = NIGHT.events(AROUSAL);
    double[] beta = arousals.stream().mapToDouble(a -> rise(a, "C4-M1", 16, 30)).toArray();
    assertThat(StatUtils.min(beta)).isBetween(1.2, 1.8);
    assertThat(StatUtils.max(beta)).isGreaterThan(3);
    assertThat(arousals).allMatch(a -> rise(a, "O2-M1", 8, 12) > 1.5);
  }

  @Test
  void theChinRisesInThoseArousalsThatSaySo() {
    assertThat(NIGHT.events(AROUSAL))
        .allMatch(a -> rise(a, "Chin", 10, 0) > 1.4 == a.label().contains("chin"));
  }

  @Test
  void legMovementsRaiseALegByEightMicrovolts() {
    for (Annotation movement : NIGHT.events(LEG_MOVEMENT)) {
      double left = rms(NIGHT.during("Leg L", movement));
      assertThat(Math.max(left, rms(NIGHT.during("Leg R", movement)))).isGreaterThan(10);
      assertThat(rms(NIGHT.read("Leg L", movement.onsetSeconds() - 3, 2))).isLessThan(3);
      assertThat(movement.durationSeconds()).isBetween(0.5, 10.0);
    }
  }

  private static double quietSwing(String label) {
    return NIGHT.medianIn(N2, onset -> swing(NIGHT.read(label, onset, 8)));
  }

  @Test
  void obstructiveApneasHaveNoFlowAndParadoxicalEffort() {
    double quiet = quietSwing(FLOW);
    for (Annotation apnea : NIGHT.events(APNEA_OBSTRUCTIVE)) {
      assertThat(swing(NIGHT.during(FLOW, apnea))).isLessThan(0.1 * quiet);
      assertThat(correlation(NIGHT.during("Thorax", apnea), NIGHT.during("Abdomen", apnea)))
          .isLessThan(-0.8);
      assertThat(swing(NIGHT.read(FLOW, apnea.endSeconds(), 8))).isGreaterThan(1.2 * quiet);
    }
  }

  @Test
  void centralApneasHaveNeitherFlowNorEffort() {
    for (String label : List.of(FLOW, "Thorax", "Abdomen")) {
      double limit = (label.equals(FLOW) ? 0.1 : 0.2) * quietSwing(label);
      assertThat(NIGHT.events(APNEA_CENTRAL)).allMatch(a -> swing(NIGHT.during(label, a)) < limit);
    }
  }

  @Test
  void mixedApneasStartWithoutEffortAndEndWithIt() {
    double quiet = quietSwing("Abdomen");
    for (Annotation apnea : NIGHT.events(APNEA_MIXED)) {
      assertThat(swing(NIGHT.during(FLOW, apnea))).isLessThan(0.1 * quietSwing(FLOW));
      assertThat(swing(NIGHT.read("Abdomen", apnea.onsetSeconds(), 8))).isLessThan(0.2 * quiet);
      assertThat(swing(NIGHT.read("Abdomen", apnea.endSeconds() - 5, 5)))
          .isGreaterThan(0.5 * quiet);
    }
  }

  @Test
  void hypopneasSnoreAndApneasAreSilent() {
    assertThat(NIGHT.events(HYPOPNEA)).allMatch(event -> rms(NIGHT.during("Snore", event)) > 8);
    assertThat(NIGHT.events(APNEA_OBSTRUCTIVE))
        .allMatch(event -> rms(NIGHT.during("Snore", event)) < 3);
  }

  @Test
  void theSleeperTurnsOnlyWhileMovingAndObstructsMostOnTheBack() {
    double[] degrees = NIGHT.read("Position", 0, 8 * 3600);
    List<Annotation> movements = NIGHT.labelled("body movement");
    assertThat(
            IntStream.range(1, degrees.length)
                .filter(i -> Math.abs(degrees[i] - degrees[i - 1]) > 5))
        .isNotEmpty()
        .allMatch(
            at -> movements.stream().anyMatch(m -> at > m.onsetSeconds() && at < m.endSeconds()));
    double supineShare =
        Arrays.stream(degrees).filter(angle -> Math.abs(angle) < 45).count()
            / (double) degrees.length;
    List<Annotation> apneas = NIGHT.events(APNEA_OBSTRUCTIVE);
    assertThat(supineShare).isBetween(0.2, 0.8);
    assertThat(apneas)
        .filteredOn(apnea -> Math.abs(degrees[(int) apnea.onsetSeconds()]) < 45)
        .hasSizeGreaterThan((int) (supineShare * apneas.size()));
  }

  @Test
  void afterAnArousalN2GoesOnOnlyWithASpindle() {
    List<EventType> following = new ArrayList<>();
    for (Annotation arousal : NIGHT.events(AROUSAL)) {
      double middle = 30 * Math.ceil(arousal.onsetSeconds() / 30 - 0.5) + 15;
      EventType next = NIGHT.stageAt(middle);
      boolean fixed = Fingerprint.isProbed(middle - 35, middle + 35);
      if (!fixed && NIGHT.stageAt(middle - 30) == N2 && (next == N1 || next == N2)) {
        following.add(next);
        assertThat(hasSpindle(arousal.endSeconds() + 1, middle))
            .as("at %s s", middle)
            .isEqualTo(next == N2);
      }
    }
    assertThat(following).filteredOn(stage -> stage == N1).hasSizeGreaterThan(15);
    assertThat(following).filteredOn(stage -> stage == N2).hasSizeGreaterThan(15);
  }

  private static boolean hasSpindle(double from, double to) {
    return DoubleStream.iterate(from, at -> at + 0.5 < to, at -> at + 0.25)
        .anyMatch(at -> rms(NIGHT.band("C4-M1", at, 0.5, 11.5, 15)) > 8);
  }

  @Test
  void hypopneasLoseOverThirtyPercentOfTheFlowAndRerasLess() {
    double quiet = quietSwing(FLOW);
    for (Annotation hypopnea : NIGHT.events(HYPOPNEA)) {
      assertThat(swing(NIGHT.during(FLOW, hypopnea)) / quiet).isBetween(0.2, 0.7);
    }
    for (Annotation rera : NIGHT.events(RERA)) {
      assertThat(swing(NIGHT.during(FLOW, rera)) / quiet).isBetween(0.7, 1.0);
      assertThat(NIGHT.events(AROUSAL))
          .anyMatch(arousal -> Math.abs(arousal.onsetSeconds() - rera.endSeconds()) < 1);
    }
  }

  @Test
  void inspirationIsFlattenedInReras() {
    double limited = median(NIGHT.events(RERA), rera -> flatness(NIGHT.during(FLOW, rera)));
    double open = NIGHT.medianIn(N2, onset -> flatness(NIGHT.read(FLOW, onset, 20)));
    assertThat(limited).isGreaterThan(open + 0.05);
  }

  /** Mean over peak of the inspiratory flow. */
  private static double flatness(double[] flow) {
    double peak = StatUtils.max(flow);
    return Arrays.stream(flow).filter(value -> value > 0.1 * peak).average().orElseThrow() / peak;
  }

  @Test
  void desaturationsFallByThreePercentAndFollowTheirApnea() {
    assertThat(NIGHT.events(DESATURATION)).allMatch(d -> swing(NIGHT.during("SpO2", d)) >= 3);
    for (Annotation apnea : NIGHT.events(APNEA_OBSTRUCTIVE)) {
      assertThat(NIGHT.read("SpO2", apnea.endSeconds() + 15, 1)[0])
          .isLessThanOrEqualTo(NIGHT.read("SpO2", apnea.onsetSeconds() + 15, 1)[0] - 4);
    }
  }

  @Test
  void movementsClipTheEeg() {
    double limit = NIGHT.channel("F4-M1").highestValue();
    assertThat(NIGHT.labelled("body movement"))
        .allMatch(movement -> swing(NIGHT.during("F4-M1", movement)) > 400)
        .anyMatch(movement -> StatUtils.max(NIGHT.during("F4-M1", movement)) == limit);
  }

  @Test
  void faultsShowInTheirOwnChannelAlone() {
    for (Annotation pop : NIGHT.labelled("electrode pop")) {
      assertThat(swing(NIGHT.read("C4-M1", pop.onsetSeconds(), 0.02))).isGreaterThan(140);
      assertThat(swing(NIGHT.read("F4-M1", pop.onsetSeconds(), 0.02))).isLessThan(40);
    }
    Annotation leadOff = NIGHT.labelled("lead off").get(0);
    assertThat(NIGHT.during("O2-M1", leadOff)).containsOnly(0);
    assertThat(rms(NIGHT.during("C4-M1", leadOff))).isGreaterThan(5);
    Annotation probeOff = NIGHT.labelled("probe off").get(0);
    assertThat(NIGHT.during("SpO2", probeOff)).containsOnly(0);
    assertThat(NIGHT.read("SpO2", probeOff.endSeconds(), 1)[0]).isGreaterThan(90);
  }
}
