package rouse.ui.view.kit;

import java.util.Arrays;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.util.Subscription;

/** Ties views to the model without keeping them, and their night, alive after they have gone. */
public final class Changes {
  private Changes() {}

  /** Runs an action after each change of any of the values. */
  public static Subscription of(Runnable action, ObservableValue<?>... values) {
    return Subscription.combine(
        Arrays.stream(values)
            .map(value -> value.subscribe((before, now) -> action.run()))
            .toArray(Subscription[]::new));
  }

  /**
   * Hands a value to a node when that enters the window, and after each change while it is there.
   */
  public static <T> void follow(Node node, ObservableValue<T> value, Consumer<T> show) {
    whileShown(node, () -> show.accept(value.getValue()), value);
  }

  /** Runs an action when a node enters the window, and after each change while it is there. */
  public static void whileShown(Node node, Runnable action, ObservableValue<?>... values) {
    Subscription[] active = {Subscription.EMPTY};
    node.sceneProperty()
        .subscribe(
            scene -> {
              active[0].unsubscribe();
              active[0] = scene == null ? Subscription.EMPTY : of(action, values);
              if (scene != null) {
                action.run();
              }
            });
  }
}
