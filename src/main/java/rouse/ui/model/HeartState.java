package rouse.ui.model;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import rouse.Internal;

/** What is known of a night's heartbeats. */
@Internal
public final class HeartState {
  public final ObjectProperty<HeartMap> map = new SimpleObjectProperty<>(new HeartMap.Absent(""));

  /** Set by whatever first needs {@link #beats}, which until then are not searched for. */
  public final ObjectProperty<Boolean> beatsWanted = new SimpleObjectProperty<>(false);

  public final ObjectProperty<Beats> beats = new SimpleObjectProperty<>(new Beats.Absent(""));

  public final FeatureStudy featureStudy = new FeatureStudy();

  HeartState() {}
}
