package rouse.ui.view.kit;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import rouse.ui.model.Texts;

/** Shows the system's dialogs for files and folders. */
public final class Choosers {
  private Choosers() {}

  static Optional<Path> open(FileChooser chooser, Window over) {
    return Optional.ofNullable(chooser.showOpenDialog(ownerFor(over))).map(File::toPath);
  }

  public static Optional<Path> cohort(Window over) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(Texts.get("locked.choose_cohort"));
    return open(chooser, over).map(Path::toAbsolutePath);
  }

  static List<Path> openSeveral(FileChooser chooser, Window over) {
    List<File> files = chooser.showOpenMultipleDialog(ownerFor(over));
    return files == null ? List.of() : files.stream().map(File::toPath).toList();
  }

  public static Optional<Path> save(FileChooser chooser, Window over) {
    return Optional.ofNullable(chooser.showSaveDialog(ownerFor(over))).map(File::toPath);
  }

  static Optional<Path> folder(DirectoryChooser chooser, Window over) {
    return Optional.ofNullable(chooser.showDialog(ownerFor(over))).map(File::toPath);
  }

  /** On GTK an owner would lose its maximised size; the dialog is modal there without one. */
  private static @Nullable Window ownerFor(Window over) {
    return System.getProperty("os.name").startsWith("Linux") ? null : over;
  }
}
