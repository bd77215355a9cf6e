package rouse.ui.view.review;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.stage.Window;
import rouse.detect.catalog.Detectors;
import rouse.detect.model.Model;
import rouse.detect.stages.Stager;
import rouse.io.BadFileException;
import rouse.learn.ModelFile;
import rouse.ui.model.DetectorChoice;
import rouse.ui.model.Preferences;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Form;

/** Chooses the detector that suggests, the tracks beside it, and the beta rule's settings. */
final class DetectorForm {
  private final Preferences preferences;
  private final Form form;
  private final ChoiceBox<DetectorChoice> chief;
  private final ChoiceBox<String> stager;
  private final FlowPane tracks = new FlowPane(14, 8);
  private final Map<DetectorChoice, CheckBox> compared = new LinkedHashMap<>();

  /** The files are the user's own models. */
  DetectorForm(Window owner, Preferences preferences, List<Path> models) {
    this.preferences = preferences;
    form = new Form(owner, "detectors.title");
    chief = form.field("detectors.chief", Controls.choice(List.of(), DetectorChoice::name));
    Stream.concat(Detectors.names().stream(), models.stream().map(Path::toString))
        .map(DetectorChoice::new)
        .forEach(this::offer);
    offer(preferences.detector());
    preferences.comparedDetectors().forEach(choice -> offer(choice).setSelected(true));
    chief.setValue(preferences.detector());
    stager =
        Controls.choice(
            Stream.of("", preferences.stagerModel.get()).distinct().toList(),
            path ->
                path.isEmpty()
                    ? Texts.get("detectors.own_stager")
                    : new DetectorChoice(path).name());
    stager.setValue(preferences.stagerModel.get());
  }

  /** Returns whether the user confirmed. */
  boolean show(Supplier<Optional<Path>> chooseModel) {
    Label about = form.paragraph("", Styles.TEXT_MUTED);
    about.setId("detectors-about");
    about.setMinHeight(52);
    chief
        .valueProperty()
        .subscribe(
            choice -> {
              about.setText(
                  choice.isFile()
                      ? Texts.get("detectors.about_file", choice.id())
                      : Texts.get("detectors.about." + choice.id()));
              compared.forEach((other, box) -> box.setDisable(other.equals(choice)));
            });
    form.field("detectors.stager", stager);
    form.wide(
        Controls.button(
            Texts.get("detectors.model"),
            () -> chooseModel.get().ifPresent(file -> form.attempt(() -> use(file)))));
    form.paragraph(Texts.get("detectors.compare"), Styles.TEXT_BOLD);
    form.wide(tracks);
    form.paragraph(Texts.get("beta.title"), Styles.TEXT_BOLD);
    DoubleSupplier rise = form.number("beta.rise", preferences.riseFactor.get(), 1.1, 100);
    DoubleSupplier shortest =
        form.number("beta.shortest", preferences.shortestRiseSeconds.get(), 0.5, 120);
    DoubleSupplier longest =
        form.number("beta.longest", preferences.longestRiseSeconds.get(), 0.5, 120);
    form.paragraph(Texts.get("detectors.help"), Styles.TEXT_MUTED);
    return form.ask(
        "detectors.confirm",
        () -> {
          if (shortest.getAsDouble() > longest.getAsDouble()) {
            throw new Form.Refusal("beta.crossed");
          }
          preferences.riseFactor.set(rise.getAsDouble());
          preferences.shortestRiseSeconds.set(shortest.getAsDouble());
          preferences.longestRiseSeconds.set(longest.getAsDouble());
          List<DetectorChoice> others =
              compared.entrySet().stream()
                  .filter(entry -> entry.getValue().isSelected())
                  .map(Map.Entry::getKey)
                  .toList();
          preferences.useDetectors(chief.getValue(), others);
          preferences.stagerModel.set(stager.getValue());
        });
  }

  private void use(Path file) {
    Model model;
    try {
      model = ModelFile.readAny(file);
    } catch (IOException unusable) {
      throw new Form.Refusal("verbatim", BadFileException.describe(unusable));
    }
    DetectorChoice choice = new DetectorChoice(file.toAbsolutePath().toString());
    if (model.detector().equals(Stager.NAME)) {
      stager.getItems().setAll("", choice.id());
      stager.setValue(choice.id());
    } else {
      offer(choice);
      chief.setValue(choice);
    }
  }

  private CheckBox offer(DetectorChoice choice) {
    return compared.computeIfAbsent(
        choice,
        added -> {
          CheckBox box = new CheckBox(added.name());
          box.setMnemonicParsing(false);
          box.setId("compare-" + added.name());
          chief.getItems().add(added);
          tracks.getChildren().add(box);
          return box;
        });
  }
}
