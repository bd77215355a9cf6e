package rouse.ui.view.kit;

import javafx.stage.Stage;
import rouse.ui.model.Workspace;

/** The window that a subject's dialogs open over. */
public interface DialogOwner {
  Stage stage();

  Workspace workspace();

  default FileChoosers choosers() {
    return new FileChoosers(stage(), workspace());
  }
}
