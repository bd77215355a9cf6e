package rouse.ui.view.shell;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import rouse.teach.Exercise;
import rouse.ui.controller.Commands;
import rouse.ui.controller.Dialogs;
import rouse.ui.model.Night;
import rouse.ui.model.Workspace;
import rouse.ui.view.consensus.ConsensusPrompts;
import rouse.ui.view.files.FilePrompts;
import rouse.ui.view.review.ReviewPrompts;
import rouse.ui.view.teach.ExerciseForm;
import rouse.ui.view.traces.TracePrompts;

/** The dialogs of one window. Each subject brings its own. */
public record WindowDialogs(Stage stage, Workspace workspace, Supplier<Commands> commands)
    implements Dialogs, FilePrompts, ReviewPrompts, ConsensusPrompts, TracePrompts {

  @Override
  public Optional<Exercise> setExercise(Night night, int epoch) {
    return new ExerciseForm(stage, night, epoch).ask();
  }

  @Override
  public void editLabTypes() {
    new SettingsForms(stage, workspace.preferences).editLabTypes(commands.get().freeKeys());
  }

  @Override
  public void editSettings() {
    new SettingsForms(stage, workspace.preferences).editSettings();
  }

  @Override
  public void showKeys() {
    KeySheet.show(stage, commands.get().all());
  }

  @Override
  public void closeWindow() {
    stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
  }
}
