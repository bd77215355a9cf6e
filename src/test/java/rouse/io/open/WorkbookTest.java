package rouse.io.open;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rouse.io.BadFileException;
import rouse.io.Limits;

class WorkbookTest {
  /** 43891 is 1 March 2020, and the fractions are 23:59:10 and 00:00:00. */
  private static final String SHEET =
      """
      <worksheet><sheetData><row r="2"><c r="A2" t="s"><v>0</v></c><c r="C2" t="s"><v>1</v></c>
      <c r="D2" t="inlineStr"><is><t>Event</t></is></c></row>
      <row r="3"><c r="A3" s="1"><v>43891.999421296299</v></c><c r="C3"><v>12.125</v></c><c r="D3" t="s"><v>2</v></c></row>
      <row r="4"><c r="A4" s="1"><v>43892</v></c><c r="C4" s="2"><v>3.4722222222222224E-4</v></c><c r="D4" t="str"><f>X</f><v>N2</v></c></row>
      </sheetData></worksheet>
      """;

  @TempDir Path folder;

  @Test
  void textsNumbersDatesAndTimesAreReadAsExcelShowsThem() throws IOException {
    ImportedScoring read = ImportedScoring.read(workbook(SHEET), InventedScorings.night());
    assertThat(InventedScorings.summary(read.events()))
        .isEqualTo("10+12.125 apnea_central, 60+30 N2");
    assertThat(read.events().get(0).label()).isEqualTo("Central Apnea");
    assertThat(read.warnings()).containsExactly("Of its sheets, only \"Night\" is read.");
  }

  @Test
  void aWorkbookIsNeverUnpackedPastTheLimitNorLoadsAnEntity() {
    assertThatThrownBy(
            () -> ImportedScoring.read(workbook(" ".repeat(Limits.MAX_TEXT_BYTES)), null))
        .hasMessageContaining("bytes when unpacked");
    assertThatThrownBy(() -> ImportedScoring.read(workbook("<!DOCTYPE a []>" + SHEET), null))
        .hasMessageContaining("has a DOCTYPE");
  }

  @Test
  void seededDamageToTheSheetOrTheArchiveIsReadOrRefused() throws IOException {
    Random random = new Random(11);
    int refused = 0;
    for (int i = 0; i < 300; i++) {
      char[] sheet = SHEET.toCharArray();
      sheet[random.nextInt(sheet.length)] = "0123456789AZ-.E".charAt(random.nextInt(15));
      Path file = workbook(i % 2 == 0 ? new String(sheet) : SHEET);
      if (i % 2 == 1) {
        byte[] bytes = Files.readAllBytes(file);
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        Files.write(file, bytes);
      }
      try {
        assertThat(ImportedScoring.read(file, null).events()).hasSizeLessThan(3);
      } catch (BadFileException refusal) {
        refused++;
      }
    }
    assertThat(refused).isBetween(30, 290);
  }

  private Path workbook(String sheet) throws IOException {
    Map<String, String> parts =
        Map.of(
            "xl/workbook.xml",
            "<workbook xmlns:r='r'><sheets><sheet name='About' r:id='rId2'/>"
                + "<sheet name='Night' r:id='rId1'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='rId1' Target='worksheets/a.xml'/>"
                + "<Relationship Id='rId2' Target='/xl/b.xml'/></Relationships>",
            "xl/b.xml",
            "<worksheet><row><c t='str'><v>Night 1</v></c></row></worksheet>",
            "xl/styles.xml",
            "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[h]:mm:ss'/></numFmts><cellXfs>"
                + "<xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='164'/></cellXfs></styleSheet>",
            "xl/sharedStrings.xml",
            "<sst><si><t>Start</t></si><si><t>Duration</t></si>"
                + "<si><r><t>Central </t></r><r><t>Apnea</t></r></si></sst>",
            "xl/worksheets/a.xml",
            sheet);
    Path file = folder.resolve("night.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return file;
  }
}
