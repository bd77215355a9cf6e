package rouse.ui.controller;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import rouse.Internal;
import rouse.io.events.Doubt;
import rouse.io.events.Layout;
import rouse.io.export.Excerpt;
import rouse.io.open.ImportedScoring;
import rouse.io.store.Damage;
import rouse.io.store.Stray;
import rouse.report.ReportOptions;
import rouse.ui.model.Night;

/** The questions that opening, importing, exporting and saving lead to. */
public interface FileDialogs {
  Optional<Path> chooseRecording();

  Optional<Path> chooseFolder();

  Optional<Path> chooseScoring();

  /** Empty if the import is called off. */
  Optional<ImportChoice> previewImport(Night night, String fileName, ImportedScoring read);

  /** Settles what a scoring file leaves open. Empty if the import is called off. */
  @Internal
  default Optional<Layout> chooseLayout(String fileName, List<Doubt> doubts, Layout settled) {
    return Optional.of(settled);
  }

  Optional<Path> chooseExport(String kind, String suggestedName);

  Optional<Excerpt> chooseExcerpt(Night night);

  Optional<ReportChoice> chooseReport(Night night);

  Optional<ReportOptions> chooseReportTable(int nights);

  boolean confirmReplacing(Path file);

  Optional<Path> chooseCopy(String suggestedName);

  /** Whether to carry on from the last good copy. */
  boolean offerLastGoodCopy(Damage damage);

  /** Whether to carry on from a scoring that was found under another name or path. */
  @Internal
  default boolean offerStray(Stray stray) {
    return false;
  }

  /** Whether to close a night although its latest edits are on no disk. */
  boolean confirmLoss();

  void showRecording(Night night);

  void showLog(Night night);

  void showAbout();

  @Internal
  default void editStudy(Night night) {}

  @Internal
  default void editPositions(Night night) {}

  @Internal
  default void signOff(Night night) {}

  @Internal
  default void reopen(Night night) {}
}
