package rouse.ui.controller;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import rouse.io.events.LabelMap;
import rouse.io.events.Layout;
import rouse.io.open.ImportedScoring;
import rouse.io.store.Stray;
import rouse.study.Edit;
import rouse.study.Event;
import rouse.study.Joining;
import rouse.study.LogEntry;
import rouse.study.Status;
import rouse.ui.model.Night;
import rouse.ui.model.Notice;
import rouse.ui.model.Notice.Level;
import rouse.ui.model.Notice.Topic;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.service.Transfers;

/** Brings scorings from files into a night, each as one step to undo. */
record Imports(Workspace workspace, Dialogs dialogs, Night night) {
  void preview(Path file) {
    preview(file, () -> {});
  }

  /**
   * Imports the scoring named on the command line, asking only what the file leaves open. The same
   * command line again does not bring back what was deleted since.
   */
  void takeNamed(Path file) {
    if (!wasImported(file)) {
      read(
          file,
          read -> {
            if (read.mappedBy(meanings()).warnings().contains(LabelMap.BARE_NUMBERS)) {
              ask(file, read);
            } else {
              take(file, read);
              workspace.notices.withdraw(Topic.OFFER);
            }
          });
    }
  }

  void takeIfUnedited(Path file) {
    if (night.scoring.get().log().isEmpty()) {
      takeNamed(file);
    }
  }

  /** Imports everything without asking, and tells what was odd. */
  void take(Path file, ImportedScoring read) {
    ImportedScoring mapped = read.mappedBy(meanings());
    List<String> warnings = new ArrayList<>(mapped.warnings());
    int leftOut = new Joining(night.scoring.get(), Map.of()).leftOut(mapped.events());
    if (leftOut > 0) {
      warnings.add(Texts.get("import.kept_mine", leftOut));
    }
    if (isOpen() && apply(file, mapped, ImportChoice.EVERYTHING) && !warnings.isEmpty()) {
      String text = nameOf(file) + ": " + String.join(" ", warnings);
      workspace.notices.post(new Notice(Topic.IMPORT, Level.WARNING, text));
    }
  }

  /** Offers the scorings beside a recording, as long as nobody has worked on the night itself. */
  void offerBeside(Path recording) {
    List<LogEntry> log = night.scoring.get().log();
    if (night.isEditable()
        && log.stream().allMatch(entry -> entry.edit().action() == Edit.Action.IMPORT)) {
      Transfers.findBeside(recording, night.recording(), this::offer);
    }
  }

  /** Names, one after another, the scorings whose edits the night lacks. */
  void offerStrays(List<Stray> strays) {
    List<Stray> left =
        strays.stream()
            .filter(stray -> !night.scoring.get().continues(stray.stored().scoring()))
            .filter(stray -> !wasImportedSince(stray))
            .toList();
    if (left.isEmpty() || !isOpen()) {
      return;
    }
    Stray first = left.get(0);
    String text = Texts.get("stray.notice", first.file(), first.edits());
    Runnable look =
        () ->
            preview(
                first.file(),
                () -> {
                  workspace.notices.withdraw(Topic.STRAY);
                  offerStrays(left.subList(1, left.size()));
                });
    workspace.notices.post(
        new Notice(
            Topic.STRAY,
            Level.WARNING,
            left.size() == 1 ? text : Texts.get("notice.more", text, left.size() - 1),
            new Notice.Remedy(Texts.get("import.look"), look)));
  }

  private boolean wasImportedSince(Stray stray) {
    Instant lastEdit = stray.stored().scoring().log().get(stray.edits() - 1).time();
    return night.scoring.get().log().stream()
        .anyMatch(
            entry ->
                entry.edit().source().equals(nameOf(stray.file()))
                    && !entry.time().isBefore(lastEdit));
  }

  private void offer(List<Path> found) {
    List<Path> left = found.stream().filter(file -> !wasImported(file)).toList();
    if (left.isEmpty() || !isOpen()) {
      return;
    }
    Path first = left.get(0);
    String names =
        left.size() == 1 ? nameOf(first) : Texts.get("notice.more", nameOf(first), left.size() - 1);
    Runnable look =
        () -> {
          if (mayAsk()) {
            workspace.notices.withdraw(Topic.OFFER);
            preview(first, () -> offer(left.subList(1, left.size())));
          }
        };
    workspace.notices.post(
        new Notice(
            Topic.OFFER,
            Level.INFORMATION,
            Texts.get("import.offer", names),
            new Notice.Remedy(Texts.get("import.look"), look)));
  }

  private void preview(Path file, Runnable afterwards) {
    read(
        file,
        read -> {
          ask(file, read);
          afterwards.run();
        });
  }

  private void ask(Path file, ImportedScoring read) {
    if (!mayAsk()) {
      return;
    }
    Optional<ImportChoice> answer = dialogs.previewImport(night, nameOf(file), read);
    if (answer.isPresent() && isOpen()) {
      LabelMap meanings = meanings().with(read.numbering(), answer.get().meanings());
      if (answer.get().remember()) {
        workspace.preferences.labelMeanings.set(meanings);
      }
      if (apply(file, read.mappedBy(meanings), answer.get())) {
        workspace.notices.withdraw(Topic.OFFER);
      }
    }
  }

  /** The preview would show a practice's answers, or the file's own words to an audience. */
  private boolean mayAsk() {
    boolean barred = workspace.practice.get().isPresent() || workspace.isPresenting();
    if (barred) {
      workspace.notices.hint().set(Texts.get("hint.no_import_now"));
    }
    return !barred;
  }

  private boolean apply(Path file, ImportedScoring read, ImportChoice choice) {
    List<Event> chosen = read.events().stream().filter(e -> choice.takes(e.type())).toList();
    Edit edit = new Joining(night.scoring.get(), choice.ways()).edit(nameOf(file), chosen);
    boolean applied = new Editor(workspace, night).apply(edit);
    if (applied) {
      String name = workspace.isPresenting() ? Texts.get("presenting.file") : nameOf(file);
      workspace
          .notices
          .hint()
          .set(
              Texts.get(
                  "hint.imported",
                  edit.added().stream().filter(e -> e.status() != Status.DELETED).count(),
                  name));
      workspace.notices.withdraw(Topic.IMPORT);
    }
    return applied;
  }

  private void read(Path file, Consumer<ImportedScoring> then) {
    read(file, Layout.UNSAID, then);
  }

  private void read(Path file, Layout layout, Consumer<ImportedScoring> then) {
    var recording = night.recording();
    Transfers.start(
        () -> ImportedScoring.read(file, recording, layout),
        read -> {
          if (isOpen() && read.doubts().isEmpty()) {
            then.accept(read);
          } else if (isOpen() && mayAsk()) {
            dialogs
                .chooseLayout(nameOf(file), read.doubts(), layout)
                .ifPresent(
                    chosen -> {
                      if (chosen.equals(layout)) {
                        then.accept(read);
                      } else {
                        read(file, chosen, then);
                      }
                    });
          }
        },
        cause -> workspace.notices.post(new Notice(Topic.IMPORT, Level.ERROR, cause)));
  }

  private boolean wasImported(Path file) {
    return night.scoring.get().log().stream()
        .anyMatch(entry -> entry.edit().source().equals(nameOf(file)));
  }

  private boolean isOpen() {
    return workspace.realNight().equals(Optional.of(night));
  }

  private LabelMap meanings() {
    return workspace.preferences.labelMeanings.get();
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }
}
