package rouse.ui.view.files;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.ChoiceBox;
import javafx.stage.Window;
import rouse.io.events.Doubt;
import rouse.io.events.Layout;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Form;

/** Asks what a scoring file leaves open, before its preview. */
final class LayoutForm {
  private LayoutForm() {}

  static Optional<Layout> ask(Window owner, String fileName, List<Doubt> doubts, Layout settled) {
    Form form = new Form(owner, "import.title");
    form.paragraph(fileName, Styles.TEXT_BOLD);
    Map<Doubt.Topic, ChoiceBox<String>> boxes = new EnumMap<>(Doubt.Topic.class);
    for (Doubt doubt : doubts) {
      String topic = doubt.topic().name().toLowerCase(Locale.ROOT);
      form.paragraph(doubt.finding());
      ChoiceBox<String> box =
          Controls.choice(
              doubt.answers(), answer -> nameOf(doubt, answer), Texts.get("import.choose"));
      form.field("import.doubt." + topic, box).setId("import-" + topic);
      box.setValue(doubt.answers().get(0));
      boxes.put(doubt.topic(), box);
    }
    if (!form.ask("import.go_on", () -> {})) {
      return Optional.empty();
    }
    Layout layout = settled;
    for (Map.Entry<Doubt.Topic, ChoiceBox<String>> box : boxes.entrySet()) {
      layout = layout.with(box.getKey(), box.getValue().getValue());
    }
    return Optional.of(layout);
  }

  private static String nameOf(Doubt doubt, String answer) {
    return doubt.topic() == Doubt.Topic.TIMES
        ? Texts.of("import.times", Layout.Times.valueOf(answer))
        : answer;
  }
}
