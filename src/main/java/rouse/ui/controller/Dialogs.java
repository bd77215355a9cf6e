package rouse.ui.controller;

import java.util.Optional;
import rouse.teach.Exercise;
import rouse.ui.model.Night;

/** The questions and forms that commands lead to. Each returns once the user has answered. */
public interface Dialogs extends FileDialogs, ReviewDialogs, ConsensusDialogs, TraceDialogs {
  /** What to practise on a night, of which the student is looking at this epoch. */
  Optional<Exercise> setExercise(Night night, int epoch);

  void editLabTypes();

  void editSettings();

  void showKeys();

  void closeWindow();
}
