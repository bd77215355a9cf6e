package rouse.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rouse.report.Identity.Detail;
import rouse.report.pdf.Canvas.Align;
import rouse.report.pdf.Pages;
import rouse.report.pdf.Style;
import rouse.study.Bedtime;

/** The first page: whose night it is, the key figures, the night's chart and the comment. */
record SummaryPage(Report report, Pages pages) {
  private static final Style ALERT = new Style(9, true, 0xa23b00);

  void write() throws IOException {
    head();
    Figures figures = new Figures();
    pages.take(3);
    new KeyFigures(report, figures).draw(pages);
    breathing(figures);
    pages.paragraph(figures.takeFootnote(), Style.SMALL);
    NightChart chart = new NightChart(report);
    double top = pages.take(chart.height() + 8);
    chart.draw(pages.canvas(), top + 8);
    pages.take(4);
    String comment = report.details.comment();
    if (!comment.isEmpty()) {
      pages.entry("Comment", comment.lines().toList(), Style.BODY);
    }
    List<String> notes = new ReportNotes(report).others();
    if (!notes.isEmpty()) {
      pages.entry("Please note", notes, ReportPdf.FINE);
    }
    double line = pages.take(26) + 22;
    pages
        .canvas()
        .text("Physician, date", Pages.LEFT, line, new Style(9, false, Style.GREY), Align.LEFT);
    pages.canvas().line(Pages.LEFT + 92, line, Pages.LEFT + 340, line, 0.4, Style.GREY);
  }

  private void head() throws IOException {
    double top = pages.take(28);
    pages
        .canvas()
        .text(
            ReportPdf.titleOf(report),
            Pages.LEFT,
            top + 17,
            new Style(18, true, Style.ACCENT),
            Align.LEFT);
    pages
        .canvas()
        .text(Report.maker(), Pages.LEFT + Pages.WIDTH, top + 17, Style.SMALL, Align.RIGHT);
    String name = report.identity.get(Detail.PATIENT_NAME);
    String why = report.options.withPatient() ? "No name is recorded." : "Details are left out.";
    pages.entry(
        "Patient", List.of(name == null ? why : name), name == null ? Style.BODY : Style.STRONG);
    String details =
        Stream.of(Detail.PATIENT_CODE, Detail.BIRTH_DATE, Detail.SEX)
            .filter(report.identity::containsKey)
            .map(detail -> detail.caption + ": " + report.identity.get(detail))
            .collect(Collectors.joining(ReportPdf.BETWEEN));
    if (!details.isEmpty()) {
      pages.entry("", List.of(details), Style.BODY);
    }
    recorded();
    pages.entry(
        "Scoring",
        List.of(
            report
                .provenance
                .signature()
                .map(
                    entry ->
                        "Signed off by "
                            + entry.scorer()
                            + " on "
                            + ReportPdf.when(entry.time())
                            + ", and locked.")
                .orElse("Not signed off. It may still change.")),
        report.provenance.signature().isPresent() ? Style.STRONG : Style.BODY);
    List<String> unfinished = new ReportNotes(report).unfinished();
    if (!unfinished.isEmpty()) {
      pages.entry("", unfinished, ALERT);
    }
  }

  private void recorded() throws IOException {
    List<String> parts =
        new ArrayList<>(Stream.ofNullable(report.identity.get(Detail.DATE)).toList());
    Bedtime bedtime = report.chief().sleep().bedtime();
    boolean staged = !report.isPerRecordingHour();
    if (bedtime.seconds() > 0) {
      parts.add(
          NightChart.clock(report, bedtime.fromSeconds())
              + (bedtime.fromLightsOff() ? " (lights off)" : staged ? " (first staged epoch)" : "")
              + " to "
              + NightChart.clock(report, bedtime.toSeconds())
              + (bedtime.toLightsOn() ? " (lights on)" : staged ? " (last staged epoch)" : ""));
    }
    report
        .titration
        .splitSeconds()
        .ifPresent(
            seconds -> parts.add("split night, treated from " + NightChart.clock(report, seconds)));
    if (!parts.isEmpty()) {
      pages.entry("Recorded", List.of(String.join(ReportPdf.BETWEEN, parts)), Style.BODY);
    }
  }

  private void breathing(Figures figures) throws IOException {
    EventMeasures events = report.chief();
    boolean split = report.titration.splitSeconds().isPresent();
    NightPart part = split ? report.titration.diagnostic(events) : NightPart.whole(events);
    if (part.ahi() instanceof Measure.Unknown) {
      return;
    }
    List<String> parts = new ArrayList<>();
    if (!report.isPerRecordingHour()) {
      parts.add("REM " + figures.index(Report.rem(part).ahi()));
      parts.add("NREM " + figures.index(Report.nrem(part).ahi()));
    }
    parts.add("supine " + figures.index(report.supine(part).ahi()));
    parts.add("not supine " + figures.index(report.nonsupine(part).ahi()));
    pages.take(2);
    pages.entry(
        report.indexName() + (split ? ", diagnostic" : " by part"),
        List.of(String.join(ReportPdf.BETWEEN, parts)),
        Style.BODY);
    pages.entry("Hypopnea rule", List.of(Definitions.hypopneaRule(report)), ReportPdf.FINE);
  }
}
