package rouse.io.xml;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import rouse.Internal;
import rouse.io.BadFileException;
import rouse.io.Decimals;
import rouse.io.Limits;
import rouse.io.Text;
import rouse.io.events.Moment;

/** One sheet of an Excel workbook, as tab-separated text (ECMA-376). */
@Internal
public final class Workbook {
  private static final int MOST_COLUMNS = 256;
  private static final int MOST_SHEETS = 50;
  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final LocalDate DAY_ZERO_ON_OLD_MACS = LocalDate.of(1904, 1, 1);

  /** Fewer days than this are hours that ran past midnight, and no date. */
  private static final int FIRST_REAL_DAY = 100;

  private static final int LAST_DAY = 2_958_465;

  /** What a number format shows as it stands: quoted and escaped text, colours and locales. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*+\"|\\\\.|\\[[^\\]hms][^\\]]*+\\]");

  private final Path file;
  private final ZipFile zip;
  private final List<String> strings = new ArrayList<>();
  private final List<String> formats = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private final StringBuilder runs = new StringBuilder();
  private final List<String> row = new ArrayList<>();
  private LocalDate dayZero = DAY_ZERO;
  private long unpackedBytes;
  private int lines;

  private Workbook(Path file, ZipFile zip) {
    this.file = file;
    this.zip = zip;
  }

  /**
   * The first sheet that is wanted, or else the first that holds anything; empty if the file is no
   * workbook. A line of the text has the number of its row.
   */
  public static Optional<String> text(Path file, Predicate<String> isWanted, List<String> warnings)
      throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return zip.getEntry("xl/workbook.xml") == null
          ? Optional.empty()
          : Optional.of(new Workbook(file, zip).read(isWanted, warnings));
    } catch (ZipException | EOFException | IllegalArgumentException damaged) {
      throw new BadFileException(file, "is a ZIP archive or a workbook that is damaged or cut off");
    }
  }

  private String read(Predicate<String> isWanted, List<String> warnings) throws IOException {
    Map<String, String> parts = new HashMap<>();
    visit("xl/_rels/workbook.xml.rels", link -> parts.put(link.field("Id"), link.field("Target")));
    Map<String, String> sheets = new LinkedHashMap<>();
    visit(
        "xl/workbook.xml",
        element -> {
          if (element.is("sheet") && !element.field("state").matches("hidden|veryHidden")) {
            sheets.put(element.field("name"), parts.getOrDefault(element.field("id"), ""));
          } else if (element.field("date1904").matches("1|true")) {
            dayZero = DAY_ZERO_ON_OLD_MACS;
          }
        });
    Limits.checkCount(file, sheets.size(), MOST_SHEETS, "sheets");
    readStyles();
    visit("xl/sharedStrings.xml", this::inStrings);
    String name = "";
    String chosen = "";
    for (Map.Entry<String, String> sheet : sheets.entrySet()) {
      String part = sheet.getValue();
      text.setLength(0);
      lines = 0;
      visit(part.startsWith("/") ? part.substring(1) : "xl/" + part, this::inSheet);
      boolean wanted = isWanted.test(text.toString());
      if (wanted || chosen.isEmpty()) {
        name = sheet.getKey();
        chosen = text.toString();
      }
      if (wanted) {
        break;
      }
    }
    if (chosen.isEmpty()) {
      throw new BadFileException(file, "is a workbook without any cells");
    }
    if (sheets.size() > 1) {
      warnings.add("Of its sheets, only " + Text.quote(name) + " is read.");
    }
    return chosen;
  }

  private void readStyles() throws IOException {
    Map<String, String> codes = new HashMap<>();
    // The built-in formats of dates and times.
    IntStream.of(14, 15, 16, 17).forEach(id -> codes.put("" + id, "d"));
    IntStream.of(18, 19, 20, 21, 22, 45, 47).forEach(id -> codes.put("" + id, "h"));
    codes.put("46", "[h]");
    visit(
        "xl/styles.xml",
        element -> {
          if (element.is("numFmt") && element.field("formatCode").length() < 256) {
            String code = element.field("formatCode").toLowerCase(Locale.ROOT);
            codes.put(element.field("numFmtId"), LITERAL.matcher(code).replaceAll(""));
          } else if (element.is("xf") && element.above(1).equals("cellXfs")) {
            formats.add(codes.getOrDefault(element.field("numFmtId"), ""));
          }
        });
  }

  private void inStrings(Element element) {
    if (element.is("si")) {
      strings.add(takeRuns());
    } else if (element.is("t") && !element.above(1).equals("rPh")) {
      runs.append(element.textWithSpaces());
    }
  }

  private void inSheet(Element element) throws BadFileException {
    if (element.is("c")) {
      String value = valueOf(element);
      int column = columnOf(element.field("r"));
      if (!value.isEmpty() || element.field("r").isEmpty()) {
        Limits.checkCount(file, column + 1L, MOST_COLUMNS, "columns");
        row.addAll(Collections.nCopies(Math.max(0, column - row.size()), ""));
        row.add(value.replaceAll("[\\t\\r\\n]", " "));
      }
    } else if (element.is("row") && !row.isEmpty()) {
      int number = Math.max(lines + 1, index(element.field("r")));
      Limits.checkCount(file, number, Limits.MAX_EVENTS, "rows");
      // One long string could fill every cell.
      long length = text.length() + row.stream().mapToLong(cell -> cell.length() + 1).sum();
      Limits.checkCount(file, length, Limits.MAX_TEXT_BYTES, "bytes of text");
      text.append("\n".repeat(number - lines - 1)).append(String.join("\t", row)).append('\n');
      lines = number;
      row.clear();
    } else {
      inStrings(element);
    }
  }

  private String valueOf(Element cell) throws BadFileException {
    String value = cell.field("v");
    if (cell.field("t").equals("s")) {
      if (index(value) < 0 || index(value) >= strings.size()) {
        throw new BadFileException(file, "is a damaged workbook: a cell's text is missing");
      }
      return strings.get(index(value));
    }
    double number = cell.field("t").matches("n?") ? Decimals.parse(value) : Double.NaN;
    if (Double.isNaN(number)) {
      return value + takeRuns();
    }
    int style = index(cell.field("s"));
    String format = style >= 0 && style < formats.size() ? formats.get(style) : "";
    if (format.matches(".*[dhmsy].*") && number >= 0 && number <= LAST_DAY) {
      boolean dateOnly = number == Math.rint(number) && !format.matches(".*[hs].*");
      return dateOnly
          ? dayZero.plusDays((long) number).toString()
          : time(number, format.contains("["));
    }
    // A further zero keeps 1.234 from looking like a thousand.
    return Decimals.rounded(number, 9).replaceFirst("\\.\\d{3}$", "$00");
  }

  /** Excel counts in days. */
  private String time(double days, boolean elapsed) {
    Duration time = Duration.ofMillis(Math.round(days * Moment.DAY_SECONDS * 1000));
    String clock =
        String.format(
            Locale.ROOT,
            "%02d:%02d:%02d.%03d",
            elapsed ? time.toHours() : time.toHoursPart(),
            time.toMinutesPart(),
            time.toSecondsPart(),
            time.toMillisPart());
    return days < FIRST_REAL_DAY ? clock : dayZero.plusDays(time.toDays()) + " " + clock;
  }

  private String takeRuns() {
    String taken = runs.toString();
    runs.setLength(0);
    return taken;
  }

  private int columnOf(String reference) {
    int letters =
        reference
            .chars()
            .takeWhile(Character::isLetter)
            .limit(4)
            .reduce(0, (n, c) -> 26 * n + c - 'A' + 1);
    return letters == 0 ? row.size() : letters - 1;
  }

  private static int index(String text) {
    return text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
  }

  /** The limit holds for all parts together, whatever sizes the archive claims for them. */
  private void visit(String part, Element.Visitor visitor) throws IOException {
    ZipEntry entry = zip.getEntry(part);
    if (entry != null) {
      try (InputStream in = zip.getInputStream(entry)) {
        byte[] bytes = in.readNBytes(Limits.MAX_TEXT_BYTES + 1);
        unpackedBytes += bytes.length;
        Limits.checkCount(file, unpackedBytes, Limits.MAX_TEXT_BYTES, "bytes when unpacked");
        Element.forEach(file, Text.decode(bytes, 0, bytes.length).replace("\uFEFF", ""), visitor);
      }
    }
  }
}
