package rouse.ui.controller;

import java.util.Set;
import java.util.function.UnaryOperator;
import rouse.Internal;
import rouse.study.Edit;
import rouse.study.Family;
import rouse.study.Scoring;
import rouse.study.StudyDetails;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;

/** Changes what a scoring says about the study as a whole, signs it off and reopens it. */
@Internal
public record StudyEditor(Workspace workspace, Night night) {
  public void change(UnaryOperator<StudyDetails> change) {
    if (new Editor(workspace, night).mayEdit()) {
      Scoring scoring = night.scoring.get();
      night.scoring.set(scoring.withDetails(change.apply(scoring.details())));
    }
  }

  /**
   * Locks the scoring.
   *
   * @param noneFound the families without events that the signer has looked through
   */
  public void signOff(String name, Set<Family> noneFound) {
    if (new Editor(workspace, night).mayEdit()) {
      Scoring scoring = night.scoring.get();
      night.scoring.set(
          scoring
              .withDetails(scoring.details().withNoneFound(noneFound))
              .apply(Edit.signOff(), name, Editor.now()));
      workspace.notices.hint().set(Texts.get("sign.done", name));
    }
  }

  /** What the signer found nothing of was part of the signature, and goes with it. */
  public void reopen(String name, String reason) {
    if (night.isOwned()) {
      Scoring open = night.scoring.get().apply(Edit.reopen(reason), name, Editor.now());
      night.scoring.set(open.withDetails(open.details().withNoneFound(Set.of())));
      workspace.notices.hint().set(Texts.get("reopen.done"));
    }
  }
}
