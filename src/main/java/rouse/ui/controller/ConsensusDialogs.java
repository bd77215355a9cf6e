package rouse.ui.controller;

import java.util.Optional;
import rouse.study.consensus.Lineup;
import rouse.ui.model.Adjudication;
import rouse.ui.model.Night;

/** The forms of comparing scorings. */
public interface ConsensusDialogs {
  Optional<Lineup> editLineup(Night night, Lineup earlier);

  void showAgreement(Night night, Adjudication work);

  void settleRest(Adjudicator adjudicator);
}
