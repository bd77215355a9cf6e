package rouse.ui.controller;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import org.kordamp.ikonli.feather.Feather;
import rouse.io.events.LabelMap;
import rouse.io.export.Destination;
import rouse.io.open.Recordings;
import rouse.report.NightFiles;
import rouse.report.NightReader;
import rouse.report.Report;
import rouse.report.ReportFormat;
import rouse.report.ReportOptions;
import rouse.report.ReportTable;
import rouse.report.ScoredNight;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;
import rouse.ui.model.WorkList;
import rouse.ui.model.Workspace;
import rouse.ui.service.Transfers;

/** Finishes and reports the open night, or writes the table of a work list's nights. */
record Reports(Workspace workspace, Dialogs dialogs) {
  void declare(Declarations d) {
    d.night("study", Night::isEditable, dialogs::editStudy)
        .when(() -> !workspace.isPresenting())
        .on("Shortcut+Shift+D")
        .with(Feather.USER);
    d.night("positions", Night::isEditable, dialogs::editPositions)
        .when(() -> !workspace.isPresenting());
    d.night("sign_off", Night::isEditable, dialogs::signOff)
        .on("Shortcut+Shift+G")
        .with(Feather.LOCK);
    d.night("reopen", night -> night.isOwned() && night.scoring.get().isSigned(), dialogs::reopen)
        .with(Feather.UNLOCK);
    d.night("report", this::ofNight).on("Shortcut+P").with(Feather.FILE_TEXT);
    d.always("report_table", () -> workspace.workList.get().ifPresent(this::ofNights))
        .when(() -> workspace.workList.get().isPresent());
  }

  private void ofNight(Night night) {
    dialogs.chooseReport(night).ifPresent(choice -> write(night, choice));
  }

  private void write(Night night, ReportChoice choice) {
    Path file = night.recordingFile();
    String name = file == null ? "demo" : Recordings.nameOf(file);
    choose(
            workspace.isPresenting() ? "report" : name + "-report",
            choice.format(),
            ExportWriter.filesOf(night))
        .ifPresent(
            destination -> {
              ScoredNight now = night.toReported();
              run(
                  () -> choice.format().write(new Report(now, choice.options()), name, destination),
                  destination);
            });
  }

  private void ofNights(WorkList list) {
    List<Path> recordings = list.entries.stream().map(WorkList.Entry::recording).toList();
    dialogs
        .chooseReportTable(recordings.size())
        .ifPresent(
            options ->
                choose("nights", ReportFormat.CSV, recordings)
                    .ifPresent(destination -> tabulate(recordings, options, destination)));
  }

  private void tabulate(List<Path> recordings, ReportOptions options, Destination destination) {
    LabelMap meanings = workspace.preferences.labelMeanings.get();
    NightReader reader =
        new NightReader(workspace.folders, read -> read.mappedBy(meanings), (file, warnings) -> {});
    List<NightFiles> nights = recordings.stream().map(file -> new NightFiles(file, null)).toList();
    run(
        () -> {
          ReportTable table = new ReportTable(options);
          int failed = table.addAll(nights, reader, this::showProgress).size();
          destination.write(table.text());
          return failed == 0
              ? List.of()
              : List.of(Texts.get("report.failed", failed, nights.size()));
        },
        destination);
  }

  private void showProgress(double done) {
    Platform.runLater(
        () ->
            new ExportWriter(workspace, dialogs)
                .tell(Texts.get("report.progress", Texts.percent(done))));
  }

  private Optional<Destination> choose(String name, ReportFormat format, List<Path> sources) {
    return dialogs
        .chooseExport(Texts.of("report.format", format), name + format.suffix())
        .flatMap(
            picked -> {
              Path file = ExportWriter.completed(picked, format.suffix());
              return new ExportWriter(workspace, dialogs)
                  .agreed(picked, file, List.of(file), sources);
            });
  }

  private void run(Transfers.Work<List<String>> writing, Destination destination) {
    new ExportWriter(workspace, dialogs)
        .run(writing, destination, Texts.get("report.done", ExportWriter.nameOf(destination)));
  }
}
