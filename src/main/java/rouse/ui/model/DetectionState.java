package rouse.ui.model;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import rouse.Internal;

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

  DetectionState() {}
}
