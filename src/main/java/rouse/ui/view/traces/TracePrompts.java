package rouse.ui.view.traces;

import rouse.ui.controller.Mounter;
import rouse.ui.controller.TraceDialogs;
import rouse.ui.model.Night;
import rouse.ui.view.kit.DialogOwner;

/** Shows the {@link TraceDialogs} in a window. */
public interface TracePrompts extends TraceDialogs, DialogOwner {
  @Override
  default void editMontage(Night night) {
    new MontageForm(stage(), workspace(), night).show();
  }

  @Override
  default void editTrace(Night night, int row) {
    new TraceForm(stage(), night)
        .edit(night.montage.get().traces(), row)
        .ifPresent(
            traces -> new Mounter(workspace(), night).show(night.montage.get().withTraces(traces)));
  }
}
