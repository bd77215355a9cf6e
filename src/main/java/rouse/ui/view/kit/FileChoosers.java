package rouse.ui.view.kit;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Stage;
import rouse.io.store.ScoringFile;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;

/** The system's dialog, set up for each kind of file that Rouse asks for. */
public record FileChoosers(Stage stage, Workspace workspace) {
  private static final String[] SCORINGS =
      Stream.of("tsv csv txt xlsx edf bdf json xml rml annot eannot arousal st atr mat".split(" "))
          .flatMap(ending -> Stream.of("*." + ending, "*." + ending.toUpperCase(Locale.ROOT)))
          .toArray(String[]::new);

  public Optional<Path> recording() {
    return Choosers.open(recordingChooser(), stage);
  }

  public List<Path> recordings() {
    return Choosers.openSeveral(recordingChooser(), stage);
  }

  public Optional<Path> folder() {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle(Texts.get("choose.folder"));
    chooser.setInitialDirectory(recordingChooser().getInitialDirectory());
    return Choosers.folder(chooser, stage);
  }

  public Optional<Path> scoring() {
    return Choosers.open(chooser("choose.scoring", SCORINGS), stage);
  }

  public Optional<Path> model() {
    return Choosers.open(chooser("choose.model", "*.json"), stage);
  }

  public Optional<Path> export(String kind, String suggestedName) {
    String pattern = "*" + suggestedName.substring(suggestedName.lastIndexOf('.'));
    FileChooser chooser = chooser("choose.export", pattern);
    chooser.getExtensionFilters().set(0, new ExtensionFilter(kind, pattern));
    chooser.setInitialFileName(discreet(suggestedName));
    return Choosers.save(chooser, stage);
  }

  public Optional<Path> copy(String suggestedName) {
    FileChooser chooser = chooser("choose.copy", "*.json");
    chooser.setInitialFileName(discreet(suggestedName));
    return Choosers.save(chooser, stage);
  }

  /** A suggested name is mostly the recording's, which may be the patient's. */
  private String discreet(String name) {
    String ending =
        name.endsWith(ScoringFile.SUFFIX)
            ? ScoringFile.SUFFIX
            : name.substring(name.lastIndexOf('.'));
    return workspace.isPresenting() ? "night" + ending : name;
  }

  private FileChooser recordingChooser() {
    return chooser(
        "choose.recording", "*.edf", "*.EDF", "*.bdf", "*.BDF", "*.rec", "*.REC", "*.hea", "*.csv");
  }

  /** Starts in the folder of the last recording. */
  private FileChooser chooser(String key, String... patterns) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(Texts.get(key));
    chooser
        .getExtensionFilters()
        .addAll(
            List.of(
                new ExtensionFilter(Texts.get(key + ".files"), patterns),
                new ExtensionFilter(Texts.get("choose.all"), "*")));
    workspace.preferences.recentFiles.get().stream()
        .findFirst()
        .filter(file -> !workspace.isPresenting())
        .map(file -> new File(file).getParentFile())
        .filter(File::isDirectory)
        .ifPresent(chooser::setInitialDirectory);
    return chooser;
  }
}
