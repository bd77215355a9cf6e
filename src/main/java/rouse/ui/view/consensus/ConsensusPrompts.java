package rouse.ui.view.consensus;

import java.util.Optional;
import rouse.study.consensus.Lineup;
import rouse.ui.controller.Adjudicator;
import rouse.ui.controller.ConsensusDialogs;
import rouse.ui.model.Adjudication;
import rouse.ui.model.Night;
import rouse.ui.view.kit.DialogOwner;

/** Shows the {@link ConsensusDialogs} in a window. */
public interface ConsensusPrompts extends ConsensusDialogs, DialogOwner {
  @Override
  default Optional<Lineup> editLineup(Night night, Lineup earlier) {
    return new LineupForm(stage(), workspace(), night).ask(earlier, choosers()::scoring);
  }

  @Override
  default void showAgreement(Night night, Adjudication work) {
    new AgreementForm(stage(), workspace(), night, work).show();
  }

  @Override
  default void settleRest(Adjudicator adjudicator) {
    new SettlingForm(stage(), adjudicator).show();
  }
}
