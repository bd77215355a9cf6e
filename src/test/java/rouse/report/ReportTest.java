package rouse.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rouse.report.Nights.event;
import static rouse.report.Nights.expect;
import static rouse.report.Nights.json;
import static rouse.report.Nights.report;
import static rouse.report.Nights.scoring;
import static rouse.study.EventType.APNEA;
import static rouse.study.EventType.APNEA_CENTRAL;
import static rouse.study.EventType.AROUSAL;
import static rouse.study.EventType.HYPOPNEA;
import static rouse.study.EventType.LEG_MOVEMENT;
import static rouse.study.EventType.LIGHTS_OFF;
import static rouse.study.EventType.LIGHTS_ON;
import static rouse.study.EventType.N2;
import static rouse.study.EventType.RERA;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rouse.heart.HrvBands;
import rouse.io.open.Recordings;
import rouse.signal.Spectrum;
import rouse.study.Annotation;
import rouse.study.ArousalIndex;
import rouse.study.Edit;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.Suggestion;

class ReportTest {
  /** Six minutes of sleep, so that an index is ten times its count. */
  private static final String NIGHT = "??WWW1222W?33RR2222WWW";

  @Test
  void withoutLightsTheStagedSpanIsTheRecordingTime() throws IOException {
    expect(
        report(scoring(NIGHT)),
        Map.of(
            "recording_time_min",
            10.0,
            "tst_min",
            6.0,
            "sleep_latency_min",
            1.5,
            "rem_latency_min",
            4.0,
            "waso_min",
            2.5,
            "sleep_efficiency_percent",
            60.0,
            "w_min",
            3.5,
            "unscored_min",
            0.5,
            "n2_min",
            3.5,
            "r_percent",
            100 / 6.0));
  }

  @Test
  void onlyTheDarkCountsEvenWithinAnEpoch() throws IOException {
    Report report =
        report(
            scoring(
                NIGHT,
                event(LIGHTS_OFF, 105, 0),
                event(LIGHTS_ON, 525, 0),
                event(AROUSAL, 200, 5),
                event(AROUSAL, 540, 5)));
    expect(
        report,
        Map.of(
            "recording_time_min",
            7.0,
            "sleep_latency_min",
            0.75,
            "tst_min",
            5.25,
            "waso_min",
            1.0,
            "arousal_count",
            1.0));
    assertThat(report.notes()).anyMatch(note -> note.contains("lights on"));
  }

  @Test
  void lightsThatGoOnBeforeOrDuringSleepDoNotEndTheNight() throws IOException {
    expect(report(scoring(NIGHT, event(LIGHTS_ON, 70, 0))), Map.of("tst_min", 6.0));
    expect(
        report(
            scoring(
                NIGHT,
                event(LIGHTS_OFF, 0, 0),
                event(LIGHTS_ON, 275, 0),
                event(LIGHTS_OFF, 290, 0))),
        Map.of("recording_time_min", 11.0, "tst_min", 6.0));
  }

  @Test
  void stagesMarkedByInstantsLastAnEpoch() throws IOException {
    expect(report(scoring("", event(N2, 0, 0), event(N2, 30, 0))), Map.of("tst_min", 1.0));
  }

  @Test
  void aReraCountsOnceAndEachArousalHasOneStageAndOneCause() throws IOException {
    Scoring scoring =
        scoring(
            NIGHT,
            event(RERA, 180, 15),
            event(AROUSAL, 197, 4),
            event(RERA, 335, 15),
            event(LEG_MOVEMENT, 398, 1.7),
            event(AROUSAL, 400, 4),
            event(APNEA_CENTRAL, 460, 20),
            event(HYPOPNEA, 500, 20),
            event(AROUSAL, 526, 4),
            event(AROUSAL, 572, 10));
    expect(
        report(scoring),
        Map.of(
            "arousal_index",
            50.0,
            "ahi",
            20.0,
            "rdi",
            40.0,
            "arousal_count_respiratory",
            2.0,
            "arousal_count_leg_movement",
            1.0,
            "arousal_count_spontaneous",
            2.0,
            "arousal_count_n2",
            3.0,
            "arousal_index_n3",
            60.0,
            "arousal_index_n1",
            0.0));
    assertThat(ArousalIndex.of(scoring.events(), Hypnogram.of(scoring.events(), 660)).perHour())
        .hasValue(50);
    ReportOptions other = new ReportOptions(false, false, 6, 0.2, HrvBands.STANDARD);
    Report changed = new Report(new ScoredNight(scoring, null, null, null), other);
    expect(changed, Map.of("arousal_count_respiratory", 3.0, "arousal_count_leg_movement", 0.0));
    assertThat(json(changed).at("/definitions/Cause").asText()).contains("6 s", "0.2 s");
  }

  @Test
  void autonomicArousalsInTheIndexAreToldOf() throws IOException {
    Annotation autonomic = new Annotation(170, 8, EventType.AROUSAL, "autonomic arousal");
    assertThat(report(scoring(NIGHT, autonomic, event(EventType.AROUSAL, 220, 4))).notes())
        .anyMatch(note -> note.startsWith("Autonomic arousals") && note.endsWith("index: 1."));
  }

  @Test
  void eventsWhollyInWakeAreLeftOutAndToldOfUnlessWanted() throws IOException {
    Scoring scoring = scoring(NIGHT, event(HYPOPNEA, 95, 15), event(HYPOPNEA, 140, 15));
    expect(report(scoring), Map.of("ahi", 10.0));
    assertThat(report(scoring).notes()).anyMatch(note -> note.endsWith("are not counted: 1."));
    ReportOptions wake = new ReportOptions(false, true, 5, 0.5, HrvBands.STANDARD);
    expect(new Report(new ScoredNight(scoring, null, null, null), wake), Map.of("ahi", 20.0));
  }

  @Test
  void onlyAcceptedSuggestionsCountAndTheReportSaysWhoDidWhat() throws IOException {
    List<Suggestion> found =
        Stream.of(190, 230, 340, 470)
            .map(at -> new Suggestion(at, 5, AROUSAL, 0.9, "rule 2"))
            .toList();
    Scoring scoring = scoring(NIGHT).withSuggestions(0, 660, found);
    assertThat(json(report(scoring)).get("arousal_index").isNull()).isTrue();

    scoring = scoring.apply(Edit.reject(scoring.pending().subList(0, 1)), "first", Instant.EPOCH);
    expect(report(scoring), Map.of("arousal_index", 0.0, "pending_suggestions", 3.0));

    scoring = scoring.apply(Edit.accept(scoring.pending().subList(0, 1)), "second", Instant.EPOCH);
    expect(report(scoring), Map.of("arousal_index", 10.0, "pending_suggestions", 2.0));
    JsonNode json = json(report(scoring));
    assertThat(json.get("detectors")).hasToString("[\"rule 2\"]");
    assertThat(json.get("reviewers").findValuesAsText("name")).containsExactly("first", "second");
    assertThat(json.at("/notes/0").asText()).contains("not finished");
  }

  @Test
  void whatCannotBeComputedIsNullWithItsReason() throws IOException {
    expectReason(scoring("W22"), "rem_latency_min", "No epoch is staged R.");
    expectReason(scoring("W22"), "ahi", "No breathing event is scored.");
    expectReason(scoring("W22"), "sdnn_ms_n2", "No recording was given.");
    expectReason(
        scoring("W22", event(AROUSAL, 40, 4)), "arousal_index_n3", "No epoch is staged N3.");
    expectReason(scoring("WW", event(APNEA, 5, 10)), "ahi", "No epoch is staged as sleep.");
    expectReason(scoring("WW"), "waso_min", "No epoch is staged as sleep.");
    expectReason(scoring("", event(AROUSAL, 5, 4)), "tst_min", "No epoch is staged.");
    expectReason(scoring("", event(AROUSAL, 5, 4)), "arousal_index", "No epoch is staged.");
    expect(report(scoring("WW")), Map.of("tst_min", 0.0, "sleep_efficiency_percent", 0.0));
    expect(report(scoring("W22", event(RERA, 35, 12))), Map.of("ahi", 0.0, "rdi", 60.0));
  }

  @Test
  void reviewingADetectorsRerasDoesNotMakeTheAhiZero() throws IOException {
    Scoring suggested =
        scoring(NIGHT)
            .withSuggestions(0, 660, List.of(new Suggestion(190, 15, RERA, 0.9, "rule 2")));
    Scoring rejected = suggested.apply(Edit.reject(suggested.pending()), "ab", Instant.EPOCH);
    Scoring accepted = suggested.apply(Edit.accept(suggested.pending()), "ab", Instant.EPOCH);
    for (String key : List.of("ahi", "rdi", "hypopnea_count", "arousal_count_spontaneous")) {
      expectReason(rejected, key, "No apnea or hypopnea is scored.");
      expectReason(accepted, key, "No apnea or hypopnea is scored.");
    }
    expect(report(rejected), Map.of("rera_count", 0.0));
    expect(report(accepted), Map.of("rera_count", 1.0));
    expect(report(scoring(NIGHT, event(RERA, 190, 15))), Map.of("ahi", 0.0, "rdi", 10.0));
  }

  @Test
  void theHeartIsMeasuredByStageAndAroundArousals(@TempDir Path folder) throws IOException {
    // Intervals of 1 s in N2 and 0.75 s in R; 105 s in, they dip smoothly by a tenth.
    double[] beats =
        DoubleStream.iterate(
                0.25,
                t -> t < 600,
                t -> t + (t < 300 ? 1 - 0.1 * Math.exp(-Math.pow((t - 105) / 5, 2)) : 0.75))
            .toArray();
    StringBuilder table = new StringBuilder("time_s\n");
    Arrays.stream(beats).forEach(beat -> table.append(beat).append('\n'));
    Scoring scoring =
        scoring("2".repeat(10) + "R".repeat(10), event(AROUSAL, 100, 5), event(AROUSAL, 580, 5));
    try (Recording recording = Recordings.open(Files.writeString(folder.resolve("b.csv"), table))) {
      Report report =
          new Report(new ScoredNight(scoring, recording, null, null), ReportOptions.STANDARD);
      JsonNode json = json(report);
      assertThat(json.get("mean_hr_bpm_n2").asDouble()).isCloseTo(60.2, within(0.1));
      assertThat(json.get("mean_hr_bpm_r").asDouble()).isCloseTo(80, within(0.2));
      assertThat(json.get("arousal_rr_change_percent").asDouble()).isCloseTo(-10, within(0.2));
      assertThat(json.at("/arousal_response/arousals").asInt()).isEqualTo(1);
      assertThat(json.at("/not_computed/sdnn_ms_n3").asText()).isEqualTo("No epoch is staged N3.");
      List<Spectrum> map = report.heart.response().orElseThrow().map();
      assertThat(map.get(60).power(0, 0.15)).isGreaterThan(10 * map.get(150).power(0, 0.15));
    }
  }

  @Property(tries = 200, seed = "8")
  void thePartsAddUpWhereverTheLightsAndArousalsFall(
      @ForAll @Chars({'W', '1', '2', '3', 'R', '?'}) @StringLength(max = 30) String epochs,
      @ForAll @IntRange(min = -60, max = 900) int off,
      @ForAll @IntRange(max = 1000) int on,
      @ForAll @IntRange(max = 900) int at)
      throws IOException {
    Map<String, Measure> all =
        report(
                scoring(
                    epochs,
                    event(LIGHTS_OFF, off, 0),
                    event(LIGHTS_ON, on, 0),
                    event(RERA, at, 50),
                    event(AROUSAL, at / 2.0, 5)))
            .measures();
    if (all.get("tst_min").number() > 0) {
      assertThat(sum(all, "sleep_latency_min", "tst_min", "waso_min"))
          .isCloseTo(sum(all, "recording_time_min"), within(1e-9))
          .isCloseTo(sum(all, "tst_min", "w_min", "unscored_min"), within(1e-9));
      assertThat(sum(all, "n1_percent", "n2_percent", "n3_percent", "r_percent"))
          .isCloseTo(100, within(1e-9));
      assertThat(
              sum(
                  all,
                  "arousal_count_n1",
                  "arousal_count_n2",
                  "arousal_count_n3",
                  "arousal_count_r",
                  "arousal_count_w"))
          .isEqualTo(sum(all, "arousal_count"));
    }
    assertThat(all.values()).noneMatch(m -> m instanceof Measure.Known k && !(k.value() >= 0));
  }

  private static double sum(Map<String, Measure> all, String... keys) {
    return Stream.of(keys).mapToDouble(key -> all.get(key).number()).sum();
  }

  private static void expectReason(Scoring scoring, String key, String reason) throws IOException {
    JsonNode json = json(report(scoring));
    assertThat(json.get(key).isNull()).as(key).isTrue();
    assertThat(json.get("not_computed").get(key).asText()).isEqualTo(reason);
  }
}
