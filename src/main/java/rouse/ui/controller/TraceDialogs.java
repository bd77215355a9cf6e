package rouse.ui.controller;

import rouse.ui.model.Night;

/** The forms that change which traces are shown, and how. */
public interface TraceDialogs {
  void editMontage(Night night);

  void editTrace(Night night, int row);
}
