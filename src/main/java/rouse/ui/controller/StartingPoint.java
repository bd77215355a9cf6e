package rouse.ui.controller;

import java.util.List;
import java.util.Optional;
import rouse.io.store.Damage;
import rouse.io.store.StoredScoring;
import rouse.io.store.Stray;
import rouse.study.Annotation;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.StudyDetails;
import rouse.study.montage.Montage;
import rouse.ui.model.Night;
import rouse.ui.model.Origin;
import rouse.ui.model.Workspace;
import rouse.ui.service.OpenedNight;

/** Chooses the scoring and the montage that an opened night is first shown with. */
record StartingPoint(Workspace workspace, Dialogs dialogs) {
  /** The annotations are the recording's own, as far as they have been read. */
  Night night(Origin origin, OpenedNight opened, List<Annotation> own) {
    StoredScoring stored = scoringFor(opened, own);
    double chosenMainsHz = workspace.preferences.mainsHz.get();
    double mainsHz = chosenMainsHz > 0 ? chosenMainsHz : opened.mainsHz();
    Montage montage = montageFor(stored, opened.recording().withKinds(stored.kinds()), mainsHz);
    Night night =
        new Night(
            origin,
            opened.recording(),
            opened.truth(),
            stored,
            montage,
            mainsHz,
            opened.store().state());
    Scoring scoring = stored.scoring();
    if (scoring.log().isEmpty() && scoring.details().equals(StudyDetails.STANDARD)) {
      night.scoring.set(
          scoring.withDetails(
              scoring.details().withHypopneaRule(workspace.preferences.rules.hypopneaRule())));
    }
    night.focus.centresEvents.bind(workspace.preferences.centreEvents);
    night.display.slowPaneShare.set(workspace.preferences.slowPaneShare.get());
    return night;
  }

  private StoredScoring scoringFor(OpenedNight opened, List<Annotation> own) {
    Damage damage = opened.store().damage().orElse(null);
    if (damage != null && damage.lastGood() != null && dialogs.offerLastGoodCopy(damage)) {
      return damage.lastGood();
    }
    // Of several that fit, as with two scorers' files, none is the obvious one: a notice names
    // them.
    List<Stray> fitting = opened.store().strays().stream().filter(Stray::fits).toList();
    if (fitting.size() == 1 && dialogs.offerStray(fitting.get(0))) {
      return fitting.get(0).stored();
    }
    List<Annotation> typed = OpenedNight.typed(own, workspace.preferences.labelMeanings.get());
    return opened
        .store()
        .found()
        .orElseGet(() -> StoredScoring.of(opened.fingerprint(), Scoring.of(typed)));
  }

  /** The night's own, else the saved one last chosen, else the standard one. */
  private Montage montageFor(StoredScoring stored, Recording recording, double mainsHz) {
    String preferred = workspace.preferences.montageName.get();
    Optional<Montage.Fit> fit =
        Optional.ofNullable(stored.montage())
            .or(
                () ->
                    workspace.montages.get().stream()
                        .filter(m -> m.name().equals(preferred))
                        .findFirst())
            .map(montage -> montage.fitTo(recording));
    fit.ifPresent(found -> Mounter.reportMissing(workspace, found));
    return fit.map(Montage.Fit::montage)
        .filter(m -> !m.traces().isEmpty())
        .orElseGet(() -> Montage.standard(recording, mainsHz));
  }
}
