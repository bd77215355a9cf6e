package rouse.ui.controller;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import rouse.io.export.Destination;
import rouse.ui.model.Night;
import rouse.ui.model.Notice;
import rouse.ui.model.Notice.Level;
import rouse.ui.model.Notice.Topic;
import rouse.ui.model.Origin;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.service.Transfers;

/** Asks where an export or a report goes, writes it in the background, and tells how that went. */
record ExportWriter(Workspace workspace, Dialogs dialogs) {
  /** The files of a night, which nothing may replace. */
  static List<Path> filesOf(Night night) {
    return night.origin instanceof Origin.File origin
        ? Stream.concat(
                Stream.of(origin.recording()), Stream.ofNullable(night.saveState.get().file()))
            .toList()
        : List.of();
  }

  /** The name that was picked, with the extension if it lacks that and is no file yet. */
  static Path completed(Path picked, String extension) {
    String name = String.valueOf(picked.getFileName());
    return name.toLowerCase(Locale.ROOT).endsWith(extension) || Files.exists(picked)
        ? picked
        : picked.resolveSibling(name + extension);
  }

  /**
   * Empty if the user keeps a file that is in the way. The system's chooser has asked about the
   * name that was picked, but about no other.
   */
  Optional<Destination> agreed(Path picked, Path file, List<Path> written, List<Path> sources) {
    List<Path> existing = written.stream().filter(Files::exists).toList();
    return existing.stream()
            .allMatch(other -> other.equals(picked) || dialogs.confirmReplacing(other))
        ? Optional.of(new Destination(file, !existing.isEmpty(), sources))
        : Optional.empty();
  }

  void run(Transfers.Work<List<String>> writing, Destination destination, String done) {
    tell(Texts.get("export.writing", nameOf(destination)));
    Transfers.write(
        writing,
        warnings -> {
          tell(done);
          if (!warnings.isEmpty()) {
            post(Level.WARNING, nameOf(destination) + ": " + String.join(" ", warnings));
          }
        },
        cause -> {
          workspace.notices.hint().set("");
          post(Level.ERROR, cause);
        });
  }

  /** Where there is no status line, a notice has to do. */
  void tell(String text) {
    workspace.notices.hint().set(text);
    Workspace.Room room = workspace.room.get();
    if (workspace.night.get().isPresent()
        && (room == Workspace.Room.TRACES || room == Workspace.Room.HRV)) {
      workspace.notices.withdraw(Topic.EXPORT);
    } else {
      post(Level.INFORMATION, text);
    }
  }

  private void post(Level level, String text) {
    workspace.notices.post(new Notice(Topic.EXPORT, level, text));
  }

  static String nameOf(Destination destination) {
    return String.valueOf(destination.file().getFileName());
  }
}
