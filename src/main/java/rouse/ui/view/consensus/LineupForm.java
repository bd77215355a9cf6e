package rouse.ui.view.consensus;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rouse.io.open.ImportedScoring;
import rouse.io.open.Recordings;
import rouse.io.store.ScoringFile;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.Suggestion;
import rouse.study.consensus.Aspect;
import rouse.study.consensus.Lineup;
import rouse.study.consensus.Opinion;
import rouse.ui.model.Adjudication;
import rouse.ui.model.DetectorState;
import rouse.ui.model.Night;
import rouse.ui.model.Origin;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.service.Transfers;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Form;

/** Chooses the scorings to compare, their names and order, and what each has a say in. */
final class LineupForm {
  private static final double LONGEST_TOLERANCE_SECONDS = 60;
  private static final Pattern AFTER_STEM =
      Pattern.compile("(?:[-_. ]+(.+?))??(?:\\.rouse|\\.events)?\\.\\w+");

  private final Workspace workspace;
  private final Night night;
  private final Form form;
  private final List<Opinion> opinions = new ArrayList<>();
  private final GridPane grid = new GridPane(14, 6);
  private final MenuButton beside = new MenuButton(Texts.get("lineup.beside"));
  private final Label remark = Controls.label("", Styles.WARNING);

  LineupForm(Window owner, Workspace workspace, Night night) {
    this.workspace = workspace;
    this.night = night;
    form = new Form(owner, "lineup.title");
  }

  Optional<Lineup> ask(Lineup earlier, Supplier<Optional<Path>> chooseFile) {
    opinions.addAll(earlier.opinions());
    form.paragraph(Texts.get("lineup.help"));
    grid.setId("lineup");
    grid.setAlignment(Pos.TOP_LEFT);
    form.filling(grid, 860, 220);
    Button own = Controls.button(Texts.get("lineup.add_own"), () -> add(own()));
    Controls.show(own, night.adjudication.get().isEmpty());
    Button detector = Controls.button(Texts.get("lineup.add_detector"), this::addDetector);
    Button file =
        Controls.button(Texts.get("lineup.add_file"), () -> chooseFile.get().ifPresent(this::read));
    form.wide(Controls.row(file, beside, own, detector));
    offerBeside();
    remark.setId("lineup-remark");
    remark.setWrapText(true);
    form.filling(remark, 860, 34);
    DoubleSupplier tolerance =
        form.number("lineup.tolerance", earlier.toleranceSeconds(), 0, LONGEST_TOLERANCE_SECONDS);
    if (own.isVisible() && (earlier.isEmpty() ? !own().events().isEmpty() : placeOf(own()) >= 0)) {
      add(own());
    }
    refill();
    List<Lineup> answer = new ArrayList<>();
    form.ask("lineup.confirm", () -> answer.add(checked(tolerance.getAsDouble())));
    return answer.stream().findFirst();
  }

  private Lineup checked(double toleranceSeconds) {
    if (opinions.size() < 2) {
      throw new Form.Refusal("lineup.too_few");
    }
    if (opinions.stream().anyMatch(opinion -> opinion.name().isBlank())) {
      throw new Form.Refusal("lineup.unnamed");
    }
    return new Lineup(opinions, toleranceSeconds);
  }

  private void offerBeside() {
    beside.setId("lineup-beside");
    Controls.show(beside, false);
    if (night.origin instanceof Origin.File origin) {
      Transfers.findBeside(
          origin.recording(),
          night.recording(),
          files -> {
            for (Path file : files) {
              MenuItem item = new MenuItem(String.valueOf(file.getFileName()));
              item.setMnemonicParsing(false);
              item.setOnAction(action -> read(file));
              beside.getItems().add(item);
            }
            Controls.show(beside, !files.isEmpty());
          });
    }
  }

  /** Its source is its usual file, so that adding that file later renews it. */
  private Opinion own() {
    String source = "";
    if (night.origin instanceof Origin.File file) {
      Path named = file.scoring();
      source =
          sourceOf(
              named != null && ScoringFile.isNamedAsOne(named)
                  ? named
                  : Recordings.scoringBeside(file.recording()));
    }
    return Opinion.of(Texts.get("lineup.own"), source, night.scoring.get().scored());
  }

  private void addDetector() {
    DetectorState state = night.detection.arousals.get();
    Scoring scoring = night.scoring.get();
    if (state.phase() == DetectorState.Phase.DONE) {
      // A consensus has its threshold out of reach, unless someone has lowered it.
      double threshold =
          scoring.threshold() < 1 ? scoring.threshold() : Suggestion.DEFAULT_THRESHOLD;
      add(Opinion.ofDetector(state.detector(), scoring.suggestions(Family.AROUSALS), threshold));
    } else {
      remark.setText(Texts.get("lineup.detector_unfinished"));
    }
  }

  private void read(Path file) {
    Recording recording = night.recording();
    String name = String.valueOf(file.getFileName());
    Transfers.start(
        () -> ImportedScoring.read(file, recording),
        read -> {
          ImportedScoring mapped = read.mappedBy(workspace.preferences.labelMeanings.get());
          if (add(Opinion.of(shortName(file), sourceOf(file), mapped.scored()))
              && !mapped.warnings().isEmpty()) {
            remark.setText(name + ": " + String.join(" ", mapped.warnings()));
          }
        },
        remark::setText);
  }

  /** A newer state of a scoring keeps its place and name, and the ticks that were chosen. */
  private boolean add(Opinion fresh) {
    int place = placeOf(fresh);
    if (place < 0 && opinions.size() >= Adjudication.MOST_SCORINGS) {
      remark.setText(Texts.get("lineup.too_many", Adjudication.MOST_SCORINGS));
      return false;
    }
    if (place < 0) {
      opinions.add(fresh);
    } else {
      opinions.set(place, opinions.get(place).renewedBy(fresh));
    }
    remark.setText("");
    refill();
    return true;
  }

  private int placeOf(Opinion opinion) {
    return opinions.stream().map(Opinion::source).toList().indexOf(opinion.source());
  }

  private void refill() {
    grid.getChildren().clear();
    int column = 2;
    grid.add(Controls.label(Texts.get("lineup.name"), Styles.TEXT_MUTED), 1, 0);
    for (Aspect aspect : Aspect.values()) {
      grid.add(Controls.label(Texts.of("aspect", aspect), Styles.TEXT_MUTED), column++, 0);
    }
    for (int place = 0; place < opinions.size(); place++) {
      addRow(place);
    }
  }

  private void addRow(int place) {
    TextField name = new TextField(opinions.get(place).name());
    name.setId("lineup-name-" + (place + 1));
    name.setPrefColumnCount(18);
    name.textProperty()
        .subscribe((before, now) -> change(place, now.strip(), opinions.get(place).covers()));
    grid.addRow(place + 1, Controls.label(Integer.toString(place + 1), Styles.TEXT_BOLD), name);
    for (Aspect aspect : Aspect.values()) {
      CheckBox box = new CheckBox(Long.toString(count(opinions.get(place), aspect)));
      box.setId("lineup-" + aspect.id() + "-" + (place + 1));
      box.setAccessibleText(Texts.of("aspect", aspect));
      box.setSelected(opinions.get(place).covers(aspect));
      box.selectedProperty().subscribe((before, now) -> cover(place, aspect, now));
      grid.addRow(place + 1, box);
    }
    Button up =
        tool("lineup.up", Feather.ARROW_UP, () -> Collections.swap(opinions, place, place - 1));
    up.setDisable(place == 0);
    grid.addRow(
        place + 1,
        Controls.row(up, tool("lineup.remove", Feather.X, () -> opinions.remove(place))));
  }

  private void cover(int place, Aspect aspect, boolean covered) {
    Set<Aspect> covers = EnumSet.of(aspect);
    covers.addAll(opinions.get(place).covers());
    if (!covered) {
      covers.remove(aspect);
    }
    change(place, opinions.get(place).name(), covers);
  }

  private void change(int place, String name, Set<Aspect> covers) {
    Opinion old = opinions.get(place);
    opinions.set(place, new Opinion(name, old.source(), covers, old.events()));
  }

  private Button tool(String textKey, Feather icon, Runnable action) {
    Button button =
        Controls.button(
            "",
            () -> {
              action.run();
              refill();
            });
    button.setGraphic(new FontIcon(icon));
    button.setAccessibleText(Texts.get(textKey));
    button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
    return button;
  }

  private long count(Opinion opinion, Aspect aspect) {
    return aspect == Aspect.STAGES
        ? Hypnogram.of(opinion.events(), night.durationSeconds()).stagedEpochs()
        : opinion.events().stream().filter(event -> Aspect.of(event.type()) == aspect).count();
  }

  /** What sets a file apart from the night's others: the rest of its name, else its folder's. */
  private String shortName(Path file) {
    String name = String.valueOf(file.getFileName());
    if (night.origin instanceof Origin.File origin
        && name.startsWith(Recordings.nameOf(origin.recording()))) {
      Matcher rest =
          AFTER_STEM.matcher(name.substring(Recordings.nameOf(origin.recording()).length()));
      Path folder = file.toAbsolutePath().resolveSibling("");
      if (rest.matches() && rest.group(1) != null) {
        return rest.group(1);
      }
      if (rest.matches() && !origin.recording().resolveSibling("").equals(folder)) {
        return Objects.toString(folder.getFileName(), name);
      }
    }
    return name;
  }

  private static String sourceOf(Path file) {
    return file.toAbsolutePath().normalize().toString();
  }
}
