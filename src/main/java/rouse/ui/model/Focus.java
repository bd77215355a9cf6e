package rouse.ui.model;

import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import rouse.Internal;
import rouse.study.Event;

/** What the keys and the pointer are aimed at. */
@Internal
public final class Focus {
  /** Always one of the review's events, and on the page. */
  public final ObjectProperty<Optional<Event>> selected =
      new SimpleObjectProperty<>(Optional.empty());

  /** The montage's row that trace commands act on; -1 for none. */
  public final IntegerProperty selectedRow = new SimpleIntegerProperty(-1);

  /** The row under the pointer; -1 for none. */
  public final IntegerProperty pointerRow = new SimpleIntegerProperty(-1);

  /** The time under the pointer, or where the keys have put the cursor. */
  public final ObjectProperty<OptionalDouble> cursor =
      new SimpleObjectProperty<>(OptionalDouble.empty());

  Focus() {}
}
