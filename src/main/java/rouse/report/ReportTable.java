package rouse.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rouse.io.BadFileException;
import rouse.io.Decimals;
import rouse.io.InOrder;
import rouse.io.table.ResultTable;
import rouse.study.LogEntry;
import rouse.study.Scoring;

/** The reports of several nights as CSV, a row a night. A night that failed has a row too. */
public final class ReportTable {
  private final List<String> heading = new ArrayList<>(List.of("night"));
  private final ResultTable table;
  private final ReportOptions options;

  public ReportTable(ReportOptions options) throws IOException {
    this.options = options;
    ScoredNight blank = new ScoredNight(Scoring.EMPTY, null, null, null);
    heading.addAll(cells(new Report(blank, options)).keySet());
    table = new ResultTable(heading);
  }

  /**
   * Reports nights on all cores, which the reader's listener must bear.
   *
   * @param progress takes the share done
   * @return for each night that failed, the file and the cause
   */
  public List<String> addAll(List<NightFiles> nights, NightReader reader, DoubleConsumer progress) {
    List<String> failures = new ArrayList<>();
    try (InOrder<NightFiles, Report> reports =
        new InOrder<>(nights, night -> reader.report(night, options))) {
      for (int done = 0; done < nights.size(); done++) {
        String name = nights.get(done).name().toString();
        try {
          add(name, reports.next());
        } catch (IOException failure) {
          failures.add(BadFileException.describe(failure));
          add(name, Map.of("error", BadFileException.describe(failure)));
        }
        progress.accept((done + 1.0) / nights.size());
      }
    }
    return failures;
  }

  void add(String night, Report report) {
    add(night, cells(report));
  }

  public String text() throws IOException {
    StringBuilder text = new StringBuilder();
    table.writeTo(text);
    return text.toString();
  }

  private void add(String night, Map<String, Object> cells) {
    List<Object> row = new ArrayList<>(List.of(night));
    heading.stream().skip(1).forEach(column -> row.add(cells.getOrDefault(column, "")));
    table.add(row);
  }

  private static Map<String, Object> cells(Report report) {
    Map<String, Object> cells = new LinkedHashMap<>();
    Set<String> reasons = new LinkedHashSet<>();
    put(new MeasureKeys(report).leading(), cells, reasons);
    if (report.options.withPatient()) {
      for (Identity.Detail detail : Identity.Detail.values()) {
        cells.put(detail.id(), report.identity.getOrDefault(detail, ""));
      }
    }
    cells.put("detectors", String.join("; ", report.provenance.detectors()));
    cells.put(
        "reviewers",
        report.provenance.reviewers().stream()
            .map(Provenance.Reviewer::name)
            .collect(Collectors.joining("; ")));
    cells.put("not_computed", "");
    cells.put(
        "notes",
        Stream.concat(report.notes().stream(), report.heart.notes().stream())
            .collect(Collectors.joining(" ")));
    cells.put("error", "");
    put(new MeasureKeys(report).trailing(), cells, reasons);
    Optional<LogEntry> signature = report.provenance.signature();
    cells.put("signed_by", signature.map(LogEntry::scorer).orElse(""));
    cells.put("signed_at", signature.map(entry -> entry.time().toString()).orElse(""));
    cells.put("not_computed", String.join(" ", reasons));
    return cells;
  }

  private static void put(
      Map<String, Measure> measures, Map<String, Object> cells, Set<String> reasons) {
    measures.forEach(
        (key, measure) -> {
          cells.put(key, Decimals.parse(Decimals.rounded(measure.number(), ReportJson.DECIMALS)));
          if (measure instanceof Measure.Unknown unknown) {
            reasons.add(unknown.reason());
          }
        });
  }
}
