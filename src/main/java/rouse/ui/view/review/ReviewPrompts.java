package rouse.ui.view.review;

import rouse.study.Event;
import rouse.ui.controller.ReviewDialogs;
import rouse.ui.model.Night;
import rouse.ui.view.kit.DialogOwner;

/** Shows the {@link ReviewDialogs} in a window. */
public interface ReviewPrompts extends ReviewDialogs, DialogOwner {
  @Override
  default void goTo(Night night) {
    new ScoringForms(stage(), workspace(), night).goTo();
  }

  @Override
  default void editEvent(Night night, Event event) {
    new ScoringForms(stage(), workspace(), night).editEvent(event);
  }

  @Override
  default void decideMany(Night night) {
    new ScoringForms(stage(), workspace(), night).decideMany();
  }

  @Override
  default boolean editDetector() {
    return new DetectorForm(stage(), workspace().preferences, workspace().folders.models().list())
        .show(choosers()::model);
  }

  @Override
  default boolean adaptDetector() {
    return new AdaptForm(stage(), workspace()).show(choosers()::recordings);
  }

  @Override
  default boolean editRules() {
    return new RulesForm(stage(), workspace()).show();
  }
}
