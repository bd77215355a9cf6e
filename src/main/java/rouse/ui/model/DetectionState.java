package rouse.ui.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import rouse.Internal;
import rouse.study.Family;
import rouse.ui.model.DetectorState.Phase;

/** What the detectors have found beside their suggestions, and how far they have got. */
@Internal
public final class DetectionState {
  public final ObjectProperty<Track> track = new SimpleObjectProperty<>(Track.EMPTY);

  public final ObjectProperty<List<Comparison>> comparisons = new SimpleObjectProperty<>(List.of());

  /** What the detector wants a user to know about its results on this night. */
  public final ObjectProperty<List<String>> notes = new SimpleObjectProperty<>(List.of());

  /** What drove the selected suggestion; empty until that is known. */
  public final ObjectProperty<List<String>> reasons = new SimpleObjectProperty<>(List.of());

  public final ObjectProperty<DetectorState> arousals =
      new SimpleObjectProperty<>(new DetectorState(DetectorState.Phase.RUNNING, 0, "", ""));

  /** Those of the other families that have been heard of. */
  public final ObjectProperty<Map<Family, DetectorState>> others =
      new SimpleObjectProperty<>(Map.of());

  /** Whether every family has been through the whole night, now or when it was last open. */
  public final ObjectProperty<Boolean> complete = new SimpleObjectProperty<>(false);

  /** False from an edit until the detectors have followed it. */
  public final ObjectProperty<Boolean> resting = new SimpleObjectProperty<>(true);

  /** The family that the queue is limited to; empty for the events of all. */
  public final ObjectProperty<Optional<Family>> queue =
      new SimpleObjectProperty<>(Optional.empty());

  /** The second of the probability track that is pointed at; -1 for none. */
  public final IntegerProperty pointedSecond = new SimpleIntegerProperty(-1);

  /** Why that second is not suggested although its probability is high; else empty. */
  public final ObjectProperty<String> heldBack = new SimpleObjectProperty<>("");

  DetectionState() {}

  public Optional<DetectorState> of(Family family) {
    return Optional.ofNullable(
        family == Family.AROUSALS ? arousals.get() : others.get().get(family));
  }

  public void set(Family family, DetectorState state) {
    if (family == Family.AROUSALS) {
      arousals.set(state);
    } else if (!state.equals(others.get().get(family))) {
      Map<Family, DetectorState> all = new HashMap<>(others.get());
      all.put(family, state);
      others.set(Map.copyOf(all));
    }
  }

  /** That of the first family at work; with none, that of the arousals, unless only others ran. */
  public DetectorState current() {
    return firstIn(Phase.RUNNING)
        .or(() -> firstIn(Phase.DONE).filter(done -> arousals.get().phase() == Phase.FAILED))
        .orElse(arousals.get());
  }

  private Optional<DetectorState> firstIn(Phase phase) {
    return Stream.of(Family.values())
        .flatMap(family -> of(family).stream())
        .filter(state -> state.phase() == phase)
        .findFirst();
  }

  /** Forgets all results, for a run with a detector of arousals of this name. */
  public void restart(String detector) {
    track.set(Track.EMPTY);
    notes.set(List.of());
    comparisons.set(List.of());
    others.set(Map.of());
    arousals.set(new DetectorState(Phase.RUNNING, 0, detector, ""));
  }

  /** Ends the work of each family that is still at it, with a reason if there is one. */
  public void endAll(Phase phase, String why) {
    for (Family family : Family.values()) {
      of(family)
          .filter(state -> state.phase() == Phase.RUNNING)
          .ifPresent(
              s ->
                  set(
                      family,
                      new DetectorState(
                          phase, s.fraction(), s.detector(), why.isEmpty() ? s.detail() : why)));
    }
  }
}
