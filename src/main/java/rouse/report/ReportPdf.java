package rouse.report;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rouse.heart.HrvMeasure;
import rouse.report.pdf.Pages;
import rouse.report.pdf.Style;
import rouse.report.pdf.Table;
import rouse.study.BodyPosition;
import rouse.study.Edit;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.LogEntry;
import rouse.study.PositionSource;
import rouse.study.Positions;
import rouse.study.Status;

/** A report on paper: the summary first, then the measures, the heart, the review and the terms. */
final class ReportPdf {
  static final Style FINE = new Style(7.5, false, Style.INK);
  static final String BETWEEN = "  ·  ";
  private static final DateTimeFormatter EDITED =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final Report report;
  private final Pages pages;
  private final Figures figures = new Figures();
  private final MeasureTables tables;

  private ReportPdf(Report report, Pages pages) {
    this.report = report;
    this.pages = pages;
    tables = new MeasureTables(report, figures);
  }

  /** Returns warnings, a sentence each. */
  static List<String> write(Report report, OutputStream out) throws IOException {
    try (Pages pages = new Pages(titleOf(report), Report.maker())) {
      ReportPdf pdf = new ReportPdf(report, pages);
      new SummaryPage(report, pages).write();
      pages.leaveFirstPage();
      pdf.measures();
      pdf.eventNotes();
      pdf.heart();
      pdf.review();
      pdf.definitions();
      Set<String> scripts = pages.finish(pdf.footer(), out);
      return scripts.isEmpty()
          ? List.of()
          : List.of(
              "No font on this computer has some characters (script: "
                  + String.join(", ", scripts)
                  + "), so they are printed as [U+…]. Install one, such as Noto, and make the report again.");
    }
  }

  static String titleOf(Report report) {
    return report.lacksEeg && report.isPerRecordingHour()
        ? "Sleep apnea test report"
        : "Polysomnography report";
  }

  static String when(Instant time) {
    return EDITED.format(time);
  }

  private void measures() throws IOException {
    BreathingTables breathing = new BreathingTables(report, figures);
    boolean split = report.titration.splitSeconds().isPresent();
    String whole = split ? " of the whole night" : "";
    String basis = report.isPerRecordingHour() ? "recording" : "sleep";
    if (split || report.titration.levels().length > 0) {
      section(split ? "Split night" : "PAP pressure", breathing.treatment());
    }
    if (!report.isPerRecordingHour()) {
      section("Sleep", tables.sleep(), tables.stages());
    }
    String heading = "Breathing" + whole + ", per hour of " + basis;
    if (report.chief().count(EventType.RERA) instanceof Measure.Unknown unknown
        && report.chief().count(EventType.DESATURATION) instanceof Measure.Unknown) {
      notComputed("Breathing", unknown);
    } else {
      section(heading, tables.breathing(), breathing.byPart());
    }
    if (report.oximetry(NightPart.whole(report.chief())).meanPercent()
        instanceof Measure.Unknown unknown) {
      notComputed("Oximetry", unknown);
    } else {
      section("Oximetry" + whole + ", during " + basis, breathing.saturation(), breathing.falls());
    }
    if (report.events.arousalCount() instanceof Measure.Unknown
        && report.events.count(EventType.LEG_MOVEMENT) instanceof Measure.Unknown) {
      notComputed(
          "Arousals and legs", new Measure.Unknown("No arousal and no leg movement is scored."));
    } else {
      section("Arousals and legs", tables.arousals(), tables.legs());
    }
  }

  private void eventNotes() throws IOException {
    List<Event> noted = report.noted();
    if (!noted.isEmpty()) {
      pages.heading("Notes on events", 2 * Style.BODY.leading());
    }
    for (Event event : noted) {
      String place =
          NightChart.clock(report, event.onsetSeconds())
              + ", epoch "
              + (Hypnogram.epochAt(event.onsetSeconds()) + 1);
      pages.entry(place, List.of(nameOf(event.type()) + ": " + event.note()), Style.BODY);
    }
  }

  private static String nameOf(EventType type) {
    List<String> words = Arrays.asList(type.id().split("_", -1));
    if (type.isApneaOrHypopnea()) {
      Collections.reverse(words);
    }
    String name = type == EventType.RERA ? "RERA" : String.join(" ", words);
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }

  private void heart() throws IOException {
    HeartMeasures heart = report.heart;
    if (heart.value(HrvMeasure.MEAN_HR_BPM) instanceof Measure.Unknown unknown) {
      notComputed("Heart rate variability", unknown);
      return;
    }
    section("Heart rate variability", tables.variability());
    String lead = "Lead: " + heart.found().orElseThrow().lead() + ". ";
    pages.paragraph(lead + String.join(" ", heart.notes()), Style.SMALL);
    String heading = "The heart's response to arousals";
    if (heart.rrChangePercent() instanceof Measure.Unknown unknown) {
      notComputed(heading, unknown);
      return;
    }
    MeanResponse response = heart.response().orElseThrow();
    pages.heading(heading, ResponseChart.HEIGHT + Style.BODY.leading());
    pages.paragraph(
        "Arousals averaged: "
            + response.arousals()
            + " of "
            + report.events.arousals().size()
            + ". At its shortest, the RR interval has changed by "
            + figures.text(heart.rrChangePercent(), 1)
            + " %.",
        Style.BODY);
    double top = pages.take(ResponseChart.HEIGHT);
    new ResponseChart(response, report.options.bands()).draw(pages.canvas(), top + 3);
  }

  private void review() throws IOException {
    Provenance made = report.provenance;
    pages.heading("Scoring and review", 90);
    for (Identity.Detail file :
        List.of(Identity.Detail.RECORDING_FILE, Identity.Detail.SCORING_FILE)) {
      if (report.identity.containsKey(file)) {
        pages.entry(file.caption, List.of(report.identity.getOrDefault(file, "")), Style.BODY);
      }
    }
    pages.entry(
        "Suggested by",
        made.detectors().isEmpty() ? List.of("No detector.") : made.detectors(),
        Style.BODY);
    pages.entry(
        "Suggestions",
        List.of(
            counts(
                Status.ACCEPTED,
                Status.CORRECTED,
                Status.REJECTED,
                Status.DELETED,
                Status.PENDING)),
        Style.BODY);
    pages.entry("Other events", List.of(counts(Status.MANUAL, Status.IMPORTED)), Style.BODY);
    if (made.reviewers().isEmpty()) {
      pages.entry("Reviewed by", List.of("Nobody has edited this scoring in Rouse."), Style.BODY);
    }
    for (Provenance.Reviewer reviewer : made.reviewers()) {
      String edits = "Edits: " + reviewer.edits() + ", the last on " + when(reviewer.last());
      String name = reviewer.name().isBlank() ? "A scorer who gave no name" : reviewer.name();
      pages.entry("Reviewed by", List.of(name, edits), Style.BODY);
    }
    for (LogEntry entry : made.milestones()) {
      String caption =
          entry.edit().action() == Edit.Action.SIGN_OFF ? "Signed off by" : "Reopened by";
      pages.entry(
          caption,
          List.of(entry.scorer() + ", " + when(entry.time()), entry.edit().source()),
          Style.BODY);
    }
    if (report.positions.isPresent()) {
      position(report.positions.get());
    }
  }

  /** So that a reader can check the mapping. */
  private void position(Positions positions) throws IOException {
    String source =
        positions.source() instanceof PositionSource.Events
            ? "From scored events. "
            : "From the channel " + positions.source().name() + ". ";
    String meanings =
        positions.readings().stream()
            .filter(reading -> positions.meaningOf(reading) != BodyPosition.UNKNOWN)
            .sorted()
            .map(reading -> reading + ": " + positions.meaningOf(reading).id())
            .collect(Collectors.joining("; "));
    pages.entry("Body position", List.of(source + meanings), Style.BODY);
  }

  private void definitions() throws IOException {
    pages.heading("Definitions", 100);
    for (Map.Entry<String, String> term : Definitions.of(report).entrySet()) {
      pages.entry(term.getKey(), List.of(term.getValue()), FINE);
    }
    pages.paragraph(
        "These follow common practice after the AASM manual. Rouse is not a certified medical device.",
        Style.SMALL);
  }

  /** A page that comes loose can still be filed, and still warns. */
  private String footer() {
    List<String> parts = new ArrayList<>(List.of(titleOf(report)));
    parts.add(report.provenance.signature().isPresent() ? "signed off" : "not signed off");
    if (isUnfinished()) {
      parts.add("review not finished");
    }
    Stream.of(Identity.Detail.DATE, Identity.Detail.PATIENT_CODE, Identity.Detail.PATIENT_NAME)
        .map(report.identity::get)
        .filter(Objects::nonNull)
        .forEach(parts::add);
    return String.join(BETWEEN, parts);
  }

  private boolean isUnfinished() {
    return !new ReportNotes(report).unfinished().isEmpty();
  }

  private void section(String heading, Table... sideBySide) throws IOException {
    double height = Arrays.stream(sideBySide).mapToDouble(Table::height).max().orElse(0);
    String footnote = figures.takeFootnote();
    pages.heading(heading, height + (footnote.isEmpty() ? 0 : Style.SMALL.leading()));
    pages.tables(sideBySide);
    pages.paragraph(footnote, Style.SMALL);
  }

  private void notComputed(String heading, Measure.Unknown unknown) throws IOException {
    pages.heading(heading, Style.BODY.leading());
    pages.paragraph("Not computed. " + unknown.reason(), Style.BODY);
  }

  private String counts(Status... statuses) {
    return Arrays.stream(statuses)
        .map(status -> report.provenance.count(status) + " " + status.id())
        .collect(Collectors.joining(", "));
  }
}
