package rouse.report;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static rouse.report.Nights.channel;
import static rouse.report.Nights.event;
import static rouse.report.Nights.expect;
import static rouse.report.Nights.pdfText;
import static rouse.report.Nights.report;
import static rouse.report.Nights.scoring;
import static rouse.study.EventType.APNEA_CENTRAL;
import static rouse.study.EventType.APNEA_OBSTRUCTIVE;
import static rouse.study.EventType.AROUSAL;
import static rouse.study.EventType.HYPOPNEA;
import static rouse.study.EventType.LEG_MOVEMENT;
import static rouse.study.EventType.LIGHTS_OFF;
import static rouse.study.EventType.RERA;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rouse.study.Annotation;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Scoring;
import rouse.study.StudyDetails;
import rouse.study.Suggestion;

class CountingTest {
  /** Four minutes of NREM, 90 s of wake from 240 s, and two minutes of REM from 330 s. */
  private static final String NIGHT = "22222222WWWRRRR";

  @Test
  void anArousalInWakeCountsAndABreathingEventWhollyInWakeDoesNot() throws IOException {
    Scoring scoring =
        scoring(
            NIGHT,
            event(APNEA_OBSTRUCTIVE, 245, 15),
            event(AROUSAL, 305, 5),
            event(AROUSAL, 460, 5));
    expect(report(scoring), Map.of("ahi", 0.0, "arousal_index", 10.0, "arousal_count_w", 1.0));
    assertThat(LiveIndices.of(scoring, 480))
        .isEqualTo(
            new LiveIndices(
                OptionalDouble.of(0), OptionalDouble.empty(), OptionalDouble.of(10), false));
  }

  @Test
  void anEventBelongsToTheStageInWhichItIsFirstAsleep() throws IOException {
    expect(
        report(
            scoring(
                NIGHT,
                event(HYPOPNEA, 230, 30),
                event(APNEA_CENTRAL, 325, 10),
                event(APNEA_OBSTRUCTIVE, 400, 20))),
        Map.of(
            "ahi_nrem",
            15.0,
            "ahi_rem",
            60.0,
            "event_mean_s",
            20.0,
            "event_longest_s",
            30.0,
            "apnea_mean_s",
            15.0,
            "apnea_longest_s",
            20.0));
    expect(
        report(scoring("22", event(APNEA_CENTRAL, 5, 10))),
        Map.of("ahi_rem", NaN, "hypopnea_mean_s", NaN));
  }

  @Test
  void twoEventsAtOnePlaceCountOnceAsTheGraverButNeighboursThatTouchCountTwice()
      throws IOException {
    Report report =
        report(
            scoring(
                NIGHT,
                event(HYPOPNEA, 20, 20),
                event(APNEA_CENTRAL, 24, 12),
                event(RERA, 25, 20),
                event(HYPOPNEA, 100, 20),
                event(HYPOPNEA, 118, 20),
                event(AROUSAL, 40, 5),
                event(AROUSAL, 41, 5)));
    expect(
        report, Map.of("ahi", 30.0, "rdi", 30.0, "apnea_central_count", 1.0, "arousal_count", 1.0));
    assertThat(report.notes()).anyMatch(note -> note.endsWith("counted with it: 3."));
  }

  @Test
  void periodicMovementsCountInSleepThoughTheirSeriesRunsOnInWake() throws IOException {
    List<Annotation> events =
        new ArrayList<>(List.of(event(AROUSAL, 202.4, 4), event(AROUSAL, 223, 4)));
    IntStream.of(20, 180, 200, 220, 250).forEach(at -> events.add(event(LEG_MOVEMENT, at, 2)));
    expect(
        report(scoring(NIGHT, events.toArray(Annotation[]::new))),
        Map.of("plm_index", 30.0, "plm_arousal_index", 10.0, "leg_movement_count", 4.0));
    expect(
        report(scoring(NIGHT, event(LEG_MOVEMENT, 20, 2))),
        Map.of("plm_index", 0.0, "plm_arousal_index", NaN));
    expect(report(scoring(NIGHT)), Map.of("plm_index", NaN));
  }

  @Test
  void withoutBreathingEventsAnArousalsCauseIsUnknown() throws IOException {
    expect(
        report(scoring(NIGHT, event(AROUSAL, 50, 5))),
        Map.of("arousal_count_unknown", 1.0, "arousal_count_spontaneous", NaN));
    expect(
        report(scoring(NIGHT, event(AROUSAL, 50, 5), event(HYPOPNEA, 100, 15))),
        Map.of("arousal_count_unknown", 0.0, "arousal_count_spontaneous", 1.0));
  }

  @Test
  void aFamilyInWhichAPersonFoundNothingHasAnIndexOfZero() throws IOException {
    Scoring scoring =
        scoring(NIGHT).withDetails(StudyDetails.STANDARD.withNoneFound(Set.of(Family.BREATHING)));
    expect(report(scoring), Map.of("ahi", 0.0, "rdi", 0.0, "plm_index", NaN, "arousal_index", NaN));
  }

  @Test
  void withoutStagesTheIndexIsPerHourOfRecordingAndIsCalledSo() throws IOException {
    Scoring scoring =
        scoring("", event(LIGHTS_OFF, 300, 0), event(HYPOPNEA, 100, 15), event(HYPOPNEA, 400, 15));
    Report report = report(scoring, channel("Flow", "", 1200, second -> 0));
    expect(report, Map.of("rei", 4.0, "monitoring_time_min", 15.0, "ahi", NaN));
    assertThat(pdfText(report).split("\f", -1)[0])
        .contains("REI, per hour of recording", "4.0 /h")
        .doesNotContain("AHI");
    assertThat(LiveIndices.of(scoring, 1200))
        .isEqualTo(
            new LiveIndices(
                OptionalDouble.of(4), OptionalDouble.empty(), OptionalDouble.empty(), true));
    expect(report(scoring), Map.of("rei", NaN));
  }

  @Test
  void pendingStagesAreToldOfButMakeNoSleep() throws IOException {
    Scoring scoring =
        scoring("22")
            .withSuggestions(
                Family.STAGES, List.of(new Suggestion(60, 30, EventType.R, 0.9, "stages 1")));
    expect(report(scoring), Map.of("tst_min", 1.0, "r_min", 0.0, "pending_stages", 1.0));
    assertThat(pdfText(report(scoring)))
        .contains("only suggested, and not counted: 1.", "review not finished");
  }
}
