package rouse.ui.view.kit;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyEvent;

/** Lets the keys pick an item of a long list by the start of its name, or else by any part. */
public final class TypeAhead {
  private static final long PAUSE_NANOS = 1_500_000_000;

  private String typed = "";
  private long lastNanos;

  private TypeAhead() {}

  public static <T> void install(ChoiceBox<T> box) {
    new TypeAhead()
        .listen(
            box,
            () -> box.getItems().stream().map(box.getConverter()::toString).toList(),
            box.getSelectionModel()::select);
  }

  public static void install(ListView<String> list) {
    new TypeAhead()
        .listen(
            list,
            list::getItems,
            row -> {
              list.getSelectionModel().clearAndSelect(row);
              list.scrollTo(row);
            });
  }

  private void listen(Node node, Supplier<List<String>> names, IntConsumer pick) {
    node.addEventHandler(
        KeyEvent.KEY_TYPED,
        key -> {
          String letter = key.getCharacter().strip().toLowerCase(Locale.ROOT);
          if (!letter.isEmpty() && !Character.isISOControl(letter.charAt(0))) {
            long now = System.nanoTime();
            typed = (now - lastNanos < PAUSE_NANOS ? typed : "") + letter;
            lastNanos = now;
            find(names.get()).ifPresent(pick);
          }
        });
  }

  /** The space bar works the control itself, so names are matched without their spaces. */
  private OptionalInt find(List<String> names) {
    List<String> plain =
        names.stream().map(name -> name.replace(" ", "").toLowerCase(Locale.ROOT)).toList();
    return IntStream.concat(
            IntStream.range(0, plain.size()).filter(row -> plain.get(row).startsWith(typed)),
            IntStream.range(0, plain.size()).filter(row -> plain.get(row).contains(typed)))
        .findFirst();
  }
}
