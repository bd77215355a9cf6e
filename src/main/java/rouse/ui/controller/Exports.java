package rouse.ui.controller;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import rouse.io.events.Start;
import rouse.io.export.Destination;
import rouse.io.export.Excerpt;
import rouse.io.export.ExportFormat;
import rouse.io.export.ScoringExport;
import rouse.io.open.Recordings;
import rouse.study.Event;
import rouse.study.Recording;
import rouse.ui.model.Night;
import rouse.ui.model.Origin;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;

/** Writes a night's scoring, or a stretch of it, for other programs. */
record Exports(Workspace workspace, Dialogs dialogs, Night night) {
  /** The recording's own name may be the patient's. */
  private static final String EXCERPT_NAME = "excerpt.edf";

  void scoring(ExportFormat format) {
    String name =
        night.origin instanceof Origin.File file ? Recordings.nameOf(file.recording()) : "demo";
    choose(Texts.of("export", format), format.fileNameFor(name), format)
        .ifPresent(
            destination -> {
              ScoringExport export =
                  new ScoringExport(
                      night.scoring.get().scored(),
                      Start.of(night.recording()),
                      night.durationSeconds());
              int pending = night.scoring.get().pending().size();
              String done =
                  Texts.get(
                      "export.done", export.events().size(), ExportWriter.nameOf(destination));
              outbox()
                  .run(
                      () -> export.write(format, destination, night.recording()),
                      destination,
                      pending == 0 ? done : done + " " + Texts.get("export.pending", pending));
            });
  }

  void excerpt() {
    Optional<Excerpt> stretch = dialogs.chooseExcerpt(night);
    stretch
        .flatMap(chosen -> choose(Texts.get("excerpt.files"), EXCERPT_NAME, ExportFormat.EDF))
        .ifPresent(
            destination -> {
              Recording recording = night.recording();
              List<Event> events = night.scoring.get().scored();
              outbox()
                  .run(
                      () -> stretch.orElseThrow().write(recording, events, destination),
                      destination,
                      Texts.get("excerpt.done", ExportWriter.nameOf(destination)));
            });
  }

  private Optional<Destination> choose(String kind, String suggested, ExportFormat format) {
    return dialogs
        .chooseExport(kind, suggested)
        .flatMap(
            picked -> {
              boolean ownEnding =
                  format == ExportFormat.WFDB && String.valueOf(picked.getFileName()).contains(".");
              Path file = ownEnding ? picked : ExportWriter.completed(picked, format.extension());
              return outbox()
                  .agreed(picked, file, format.filesOf(file), ExportWriter.filesOf(night));
            });
  }

  private ExportWriter outbox() {
    return new ExportWriter(workspace, dialogs);
  }
}
