package rouse.ui.controller;

import rouse.study.Event;
import rouse.ui.model.Night;

/** The forms of scoring a night, and of choosing its detector. */
public interface ReviewDialogs {
  void goTo(Night night);

  void editEvent(Night night, Event event);

  void decideMany(Night night);

  /** Whether the settings were confirmed. */
  boolean editDetector();

  /** Whether an adapted model was taken up. */
  boolean adaptDetector();

  /** Whether the thresholds for breathing, desaturations and legs were changed. */
  default boolean editRules() {
    return false;
  }
}
