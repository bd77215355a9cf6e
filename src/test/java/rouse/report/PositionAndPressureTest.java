package rouse.report;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static rouse.report.Nights.channel;
import static rouse.report.Nights.event;
import static rouse.report.Nights.expect;
import static rouse.report.Nights.json;
import static rouse.report.Nights.pdfText;
import static rouse.report.Nights.report;
import static rouse.report.Nights.scoring;
import static rouse.study.EventType.HYPOPNEA;
import static rouse.study.EventType.OTHER;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rouse.study.Annotation;
import rouse.study.BodyPosition;
import rouse.study.Channel;
import rouse.study.Edit;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.PositionMap;
import rouse.study.Scoring;
import rouse.study.StudyDetails;

class PositionAndPressureTest {
  private static final String NIGHT = "2".repeat(40);

  /** Three events in the first five minutes, and one in the other fifteen. */
  private static final List<Annotation> EVENTS =
      IntStream.of(30, 130, 290, 1000).mapToObj(at -> event(HYPOPNEA, at, 15)).toList();

  private static final Map<String, Double> SUPINE_FIRST =
      Map.of("ahi_supine", 36.0, "ahi_nonsupine", 4.0, "supine_min", 5.0);

  @Test
  void positionsAreReadFromEventsWithOrWithoutADuration() throws IOException {
    Report timed =
        report(
            night(new Annotation(0, 300, OTHER, "Dos"), new Annotation(300, 900, OTHER, "Gauche")));
    expect(timed, SUPINE_FIRST);
    assertThat(timed.notes()).isEmpty();
    expect(
        report(
            night(
                new Annotation(0, 0, OTHER, "POSITION-SUPINE"),
                new Annotation(300, 0, OTHER, "Body position change to right"))),
        SUPINE_FIRST);
    expect(
        report(night(new Annotation(0, 0, OTHER, "back to bed"))),
        Map.of("ahi_supine", NaN, "ahi_nonsupine", NaN));
  }

  @Test
  void anAngleIsReadToTheNearestQuarterTurn() throws IOException {
    expect(
        report(
            night(),
            channel(
                "PosAngle", "°", 1200, t -> t < 150 ? 350 : t < 300 ? 44 : t < 600 ? -53 : -175)),
        SUPINE_FIRST);
  }

  @Test
  void aSensorsCodesAreAssumedUntilAPersonSaysWhatTheyMean() throws IOException {
    Channel sensor = channel("Position", "", 1200, t -> t < 300 ? 3 : 7);
    assertThat(report(night(), sensor).notes()).anyMatch(note -> note.contains("assumed"));
    PositionMap map = new PositionMap("", Map.of("3", BodyPosition.SUPINE, "7", BodyPosition.LEFT));
    Report corrected =
        report(night().withDetails(StudyDetails.STANDARD.withPositions(map)), sensor);
    expect(corrected, SUPINE_FIRST);
    assertThat(corrected.notes()).isEmpty();
    expect(report(night(), channel("Position", "", 1200, t -> 77)), Map.of("supine_min", NaN));
  }

  @Test
  void aNightIsSplitWhereThePressureBeginsAndHasARowForEachPressure() throws IOException {
    Report report =
        report(night(), channel("CPAP", "cmH2O", 1200, t -> t < 300 ? 0.2 : t < 900 ? 5.9 : 8.1));
    expect(
        report,
        Map.of(
            "treatment_start_s", 300.0, "ahi_diagnostic", 36.0, "ahi_treatment", 4.0, "ahi", 12.0));
    JsonNode rows = json(report).get("by_pressure");
    assertThat(rows.findValuesAsText("pressure_cmh2o")).containsExactly("6", "8");
    assertThat(rows.findValuesAsText("sleep_min")).containsExactly("10", "5");
    assertThat(rows.findValuesAsText("ahi")).containsExactly("0", "12");
    assertThat(pdfText(report)).contains("AHI, diagnostic", "8 cmH2O 5.0");
  }

  @Test
  void aNightTreatedThroughoutOrNotAtAllIsSplitOnlyWhereAPersonSays() throws IOException {
    Channel throughout = channel("CPAP", "cmH2O", 1200, t -> 7);
    expect(report(night(), throughout), Map.of("ahi_diagnostic", NaN));
    assertThat(json(report(night(), channel("CPAP", "cmH2O", 1200, t -> 0))).get("by_pressure"))
        .isEmpty();
    expect(
        report(night().withDetails(StudyDetails.STANDARD.withTreatment(OptionalDouble.of(600)))),
        Map.of("ahi_diagnostic", 18.0, "ahi_treatment", 6.0));
  }

  @Test
  void theSummaryIsOnePageAndNotesFollowIt() throws IOException {
    Scoring scoring =
        night(new Annotation(0, 0, OTHER, "Supine"))
            .withDetails(StudyDetails.STANDARD.withComment("First line\nsecond (line)"));
    Event noted =
        Event.manual(95, 110, EventType.APNEA_CENTRAL, "").described(List.of(), "after a sigh");
    String[] pages =
        pdfText(
                report(
                    scoring.apply(Edit.add(scoring, noted), "ab", Instant.EPOCH),
                    channel("SpO2", "%", 1200, t -> 95),
                    channel("Snore", "", 1200, t -> t % 7)))
            .split("\f", -1);
    assertThat(pages[0])
        .containsSubsequence(
            "Not signed off",
            "AHI, per hour of sleep",
            "15.0 /h",
            "Apneas and hypopneas: 5",
            "SpO2",
            "Snoring",
            "Position",
            "First line",
            "second (line)",
            "Physician");
    assertThat(String.join("", pages)).contains("00:01, epoch 4 Central apnea: after a sigh");
  }

  private static Scoring night(Annotation... more) {
    return scoring(
        NIGHT, Stream.concat(EVENTS.stream(), Stream.of(more)).toArray(Annotation[]::new));
  }
}
