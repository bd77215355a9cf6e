package rouse.ui.view.kit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.Node;
import javafx.stage.FileChooser;
import rouse.io.BadFileException;
import rouse.io.table.ResultTable;
import rouse.ui.model.Notice;
import rouse.ui.model.Notices;
import rouse.ui.model.Texts;

/** Saves a table of results where the user says. */
public final class TableExport {
  private TableExport() {}

  /** A failure becomes a notice. */
  public static void ask(Node owner, Notices notices, String suggestedName, ResultTable table) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(Texts.get("standard.export"));
    chooser.setInitialFileName(suggestedName);
    chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("CSV", "*.csv"));
    Optional<Path> file = Choosers.save(chooser, owner.getScene().getWindow());
    try {
      if (file.isPresent()) {
        table.write(file.get());
        notices.withdraw(Notice.Topic.FIGURE);
        notices.hint().set(Texts.get("figure.exported", file.get().getFileName()));
      }
    } catch (IOException failure) {
      String text = Texts.get("standard.not_exported", BadFileException.describe(failure));
      notices.post(new Notice(Notice.Topic.FIGURE, Notice.Level.ERROR, text));
    }
  }
}
