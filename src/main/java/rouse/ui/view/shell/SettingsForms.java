package rouse.ui.view.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import rouse.study.LabType;
import rouse.ui.model.Hue;
import rouse.ui.model.Preferences;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Form;
import rouse.ui.view.kit.Tables;

/** The forms that change the user's settings. */
record SettingsForms(Window owner, Preferences preferences) {
  void editSettings() {
    Form form = new Form(owner, "settings.title");
    TextField scorer = form.field("settings.scorer", new TextField(preferences.scorer.get()));
    ChoiceBox<Double> mains =
        form.field(
            "settings.mains",
            Controls.choice(
                List.of(0.0, 50.0, 60.0),
                hz ->
                    hz == 0
                        ? Texts.get("settings.mains_found")
                        : Texts.get("hertz", Texts.number(hz))));
    mains.setValue(preferences.mainsHz.get());
    ChoiceBox<Double> breathing =
        form.field(
            "settings.breathing", Controls.choice(Preferences.SLOW_PANE_SECONDS, Texts::length));
    breathing.setValue(preferences.breathingSeconds.get());
    DoubleSupplier shortest =
        form.number("settings.shortest", preferences.shortestArousalSeconds.get(), 0, 30);
    DoubleSupplier sleep =
        form.number("settings.sleep_before", preferences.sleepBeforeArousalSeconds.get(), 0, 30);
    form.ask(
        "form.ok",
        () -> {
          double sleepSeconds = sleep.getAsDouble();
          preferences.shortestArousalSeconds.set(shortest.getAsDouble());
          preferences.sleepBeforeArousalSeconds.set(sleepSeconds);
          preferences.scorer.set(scorer.getText().strip());
          preferences.mainsHz.set(mains.getValue());
          preferences.breathingSeconds.set(breathing.getValue());
        });
  }

  void editLabTypes(List<String> freeKeys) {
    Form form = new Form(owner, "types.title");
    TextField name = form.field("types.name", new TextField());
    ChoiceBox<String> key =
        form.field(
            "types.key",
            Controls.choice(
                Stream.concat(freeKeys.stream(), Stream.of("")).toList(),
                k -> k.isEmpty() ? Texts.get("none") : k));
    ChoiceBox<Hue> colour =
        form.field(
            "types.colour", Controls.choice(List.of(Hue.values()), hue -> Texts.of("hue", hue)));
    colour.setValue(Hue.OLIVE);
    TableView<LabType> table = Tables.of(preferences.labTypes.get());
    Tables.column(table, "types.name", 240, LabType::label);
    Tables.column(table, "types.key", 80, LabType::key);
    Tables.column(
        table, "types.colour", 100, type -> Texts.of("hue", Hue.withId(type.colour(), Hue.OLIVE)));
    List<LabType> types = table.getItems();
    Runnable offerKey =
        () ->
            key.setValue(
                key.getItems().stream()
                    .filter(k -> k.isEmpty() || types.stream().noneMatch(t -> t.key().equals(k)))
                    .findFirst()
                    .orElse(""));
    Runnable add =
        () -> {
          put(types, new LabType(name.getText().strip(), key.getValue(), colour.getValue().id()));
          name.clear();
          offerKey.run();
        };
    offerKey.run();
    Button remove =
        Controls.button(
            Texts.get("form.remove"),
            () -> types.remove(table.getSelectionModel().getSelectedItem()));
    remove.disableProperty().bind(table.getSelectionModel().selectedItemProperty().isNull());
    form.wide(
        Controls.row(Controls.button(Texts.get("form.add"), () -> form.attempt(add)), remove));
    form.filling(table, 440, 180);
    form.paragraph(Texts.get("types.help"), Styles.TEXT_MUTED);
    form.ask(
        "form.ok",
        () -> {
          if (!name.getText().isBlank()) {
            add.run();
          }
          preferences.labTypes.set(List.copyOf(types));
        });
  }

  /** Adds a type, or replaces the one of its name. */
  private static void put(List<LabType> types, LabType type) {
    if (type.label().isEmpty()) {
      throw new Form.Refusal("types.unnamed");
    }
    for (LabType other : types) {
      if (!type.key().isEmpty()
          && other.key().equals(type.key())
          && !other.label().equals(type.label())) {
        throw new Form.Refusal("types.key_taken", type.key(), other.label());
      }
    }
    types.removeIf(other -> other.label().equals(type.label()));
    types.add(type);
  }
}
