package rouse.ui.model;

import java.util.List;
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
  /** Always one of the review's events, and in one of the panes. */
  public final ObjectProperty<Optional<Event>> selected =
      new SimpleObjectProperty<>(Optional.empty());

  /** The montage's row that trace commands act on; -1 for none. */
  public final IntegerProperty selectedRow = new SimpleIntegerProperty(-1);

  /** The row under the pointer; -1 for none. */
  public final IntegerProperty pointerRow = new SimpleIntegerProperty(-1);

  /** The time under the pointer, or where the keys have put the cursor. */
  public final ObjectProperty<OptionalDouble> cursor =
      new SimpleObjectProperty<>(OptionalDouble.empty());

  /** The rows chosen in the table, if there are several. The selected event is one of them. */
  public final ObjectProperty<List<Event>> several = new SimpleObjectProperty<>(List.of());

  /** As in the preferences. */
  public final ObjectProperty<Boolean> centresEvents = new SimpleObjectProperty<>(false);

  Focus() {}

  /** The events that a command acts on. */
  public List<Event> chosen() {
    return selected.get().filter(several.get()::contains).isPresent()
        ? several.get()
        : selected.get().stream().toList();
  }
}
