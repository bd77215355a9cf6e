package rouse.ui.model;

import java.util.Map;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import rouse.Internal;
import rouse.study.Desaturation;
import rouse.study.Event;

/** What has been prepared for the screen. */
@Internal
public final class Display {
  public final ObjectProperty<Boolean> showTruth = new SimpleObjectProperty<>(false);

  /** The topmost row shown, when there are more than fit. */
  public final IntegerProperty firstRow = new SimpleIntegerProperty();

  public final ObjectProperty<Screen> screen = new SimpleObjectProperty<>(new Screen(0, 0));

  public final ObjectProperty<Optional<Frame>> frame = new SimpleObjectProperty<>(Optional.empty());

  public final ObjectProperty<Trends> trends = new SimpleObjectProperty<>(Trends.EMPTY);

  /** As in the preferences, but also while the divider is being dragged. */
  public final ObjectProperty<Double> slowPaneShare = new SimpleObjectProperty<>(0.0);

  /** What SpO2 does in each desaturation near the page. */
  public final ObjectProperty<Map<Event, Desaturation>> desaturations =
      new SimpleObjectProperty<>(Map.of());

  Display() {}
}
