package rouse.io.open;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rouse.RealData;
import rouse.io.Decimals;
import rouse.study.Annotation;
import rouse.study.EventType;

/** The expected values are those of MNE, wfdb-python and plain parses of the tables. */
class ReferenceScoringsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "bids/sub-1_task-Sleep_acq-psg_events.tsv",
        "bids/sub-tr030005_task-sleep_events.tsv",
        "mne/SC4001EC-annotations.csv",
        "mne/SC4001EC-annotations.txt",
        "nox/noxturnal_events_1.csv",
        "nox/noxturnal_events_2.csv",
        "rdann-text/slp01a.an"
      })
  void everyScoringGivesItsReferenceValues(String name) throws IOException {
    JsonNode expected =
        new ObjectMapper()
            .readTree(RealData.path("formats/expected.json").toFile())
            .get("scoring/" + name);
    // The reference lists an epoch of slpdb once, and Rouse its events as well.
    List<Annotation> read =
        read("formats/scoring/" + name).stream()
            .filter(a -> !name.startsWith("rdann") || a.type().isStage())
            .toList();
    Map<String, Long> counts = new HashMap<>();
    expected.get("label_counts").forEachEntry((label, count) -> counts.put(label, count.asLong()));
    assertThat(read.stream().collect(groupingBy(Annotation::label, counting()))).isEqualTo(counts);
    for (int i = 0; i < 3; i++) {
      JsonNode first = expected.get("first_annotations").get(i);
      assertThat(read.get(i).label()).isEqualTo(first.get("text").asText());
      assertThat(read.get(i).onsetSeconds()).isEqualTo(first.get("onset").asDouble());
      assertThat(read.get(i).durationSeconds())
          .isCloseTo(first.get("duration").asDouble(30), within(0.005));
    }
  }

  @Test
  void noxturnalsRowForASeriesIsNoLegMovement() throws IOException {
    assertThat(read("formats/scoring/nox/noxturnal_events_2.csv"))
        .filteredOn(a -> a.type() == EventType.LEG_MOVEMENT)
        .hasSize(29);
  }

  @Test
  void mnesTwoFilesAgreeWithTheEdfTheyWereMadeFrom() throws IOException {
    assertThat(read("formats/edfplus-annotations-only/SC4001EC-Hypnogram.edf"))
        .isEqualTo(read("formats/scoring/mne/SC4001EC-annotations.csv"))
        .isEqualTo(read("formats/scoring/mne/SC4001EC-annotations.txt"));
  }

  /**
   * The twin ends the last stage after an epoch; the Challenge's own labels at the record's end.
   */
  @Test
  void aChallengeNightAgreesWithItsBidsTwin() throws IOException {
    List<Annotation> wfdb = read("formats/wfdb-annotations/tr03-0005.arousal");
    List<Annotation> bids = read("formats/scoring/bids/sub-tr030005_task-sleep_events.tsv");
    assertThat(wfdb).hasSize(170).last().isEqualTo(new Annotation(24_030, 1705, EventType.W, "W"));
    assertThat(timesAndTypes(wfdb.subList(0, 169)))
        .containsExactlyInAnyOrderElementsOf(timesAndTypes(bids.subList(0, 169)));
  }

  @Test
  void slpdbsStagesAndArousalsAgreeWithItsEventTable() throws IOException {
    List<Annotation> listed =
        read("formats/scoring/rdann-text/slp01a.an").stream()
            .filter(a -> a.type().isStage() || a.type() == EventType.AROUSAL)
            .filter(a -> !a.label().equals("MT")) // The table has no row for movement time.
            .toList();
    assertThat(listed.stream().map(a -> Math.round(a.onsetSeconds()) + " " + a.type()))
        .containsExactlyInAnyOrderElementsOf(
            read("nights/slpdb/slp01a.events.tsv").stream()
                .map(a -> Math.round(a.onsetSeconds()) + " " + a.type())
                .toList());
  }

  @Test
  void beatsTakeTheirRateFromTheFileOrElseFromTheHeader(@TempDir Path folder) throws IOException {
    assertThat(read("formats/wfdb/03700181.gqrsh").get(0).onsetSeconds()).isEqualTo(2.124);
    assertThat(read("formats/wfdb/100s.atr").get(2).onsetSeconds()).isEqualTo(1.027778);
    assertThat(read("mitdb/118.atr"))
        .anyMatch(a -> a.label().equals("R"))
        .allMatch(a -> a.type() == EventType.OTHER);
    Path alone = Files.copy(RealData.path("formats/wfdb/100s.atr"), folder.resolve("100s.atr"));
    assertThatThrownBy(() -> Annotations.read(alone, null))
        .hasMessageContaining("its header, 100s.hea");
  }

  private static List<String> timesAndTypes(List<Annotation> annotations) {
    return annotations.stream()
        .map(a -> a.onsetSeconds() + " " + Decimals.seconds(a.durationSeconds()) + " " + a.type())
        .toList();
  }

  private static List<Annotation> read(String name) throws IOException {
    return Annotations.read(RealData.path(name), null).annotations();
  }
}
