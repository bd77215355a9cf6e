package rouse.io.wfdb;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rouse.RealData;

class MarkFileTest {
  /** The expected values are those of wfdb-python. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "wfdb-annotations/1003.atr",
        "wfdb-annotations/12726.anI",
        "wfdb-annotations/huge.qrs",
        "wfdb-annotations/tr03-0005.arousal",
        "wfdb/03700181.gqrsh",
        "wfdb/100s.atr"
      })
  void everyFileGivesItsReferenceValues(String name) throws IOException {
    JsonNode expected =
        new ObjectMapper().readTree(RealData.path("formats/expected.json").toFile()).get(name);
    Path file = RealData.path("formats/" + name);
    assertThat(MarkFile.isOne(Files.readAllBytes(file))).isTrue();
    List<Mark> marks = MarkFile.read(file, Files.readAllBytes(file)).marks();
    assertThat(marks)
        .hasSize(expected.get("annotation_count").asInt())
        .last()
        .returns(expected.get("last_sample").asDouble(), Mark::time);
    int i = 0;
    for (JsonNode mark : expected.get("first_annotations")) {
      assertThat(marks.get(i++))
          .isEqualTo(
              new Mark(
                  mark.get("sample").asDouble(),
                  mark.get("symbol").asText(),
                  mark.get("chan").asInt(),
                  mark.get("aux").asText().strip()));
    }
  }

  /** As the WFDB library began tr03-0005.arousal, less the word for a subtype. */
  @Test
  void notesAreWrittenAsTheLibraryWritesThem() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MarkFile.write(List.of(new Mark(72_000, Mark.NOTE, 0, "W")), 200, out);
    assertThat(HexFormat.of().formatHex(out.toByteArray()))
        .isEqualTo(
            "005817fc23232074696d65207265736f6c7574696f6e3a2032303000"
                + "00ecffffffff0100"
                + "00ec01004019005801fc5700"
                + "0000");
  }

  @Test
  void aNoteAtZeroIsWrittenATickLaterAndReadBackAtZero() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Mark first = new Mark(0, Mark.NOTE, 0, "W");
    MarkFile.write(List.of(first), 200, out);
    assertThat(HexFormat.of().formatHex(out.toByteArray()))
        .endsWith("0158" + "7af4" + "01fc5700" + "0000");
    assertThat(MarkFile.read(Path.of("a"), out.toByteArray()).marks()).containsExactly(first);
  }

  @Test
  void aCutOffFileGivesWhatIsBeforeTheCut() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Mark first = new Mark(5, Mark.NOTE, 0, "W");
    MarkFile.write(List.of(first, new Mark(5000, Mark.NOTE, 0, "N1")), 200, out);
    byte[] cut = Arrays.copyOf(out.toByteArray(), out.size() - 11);
    assertThat(MarkFile.isOne(cut)).isTrue();
    assertThat(MarkFile.read(Path.of("a"), cut))
        .isEqualTo(new MarkFile(List.of(first), 200, false));
  }
}
