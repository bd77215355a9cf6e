package rouse.ui.view.files;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;
import rouse.study.BodyPosition;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.PositionMap;
import rouse.study.PositionSource;
import rouse.study.Positions;
import rouse.ui.controller.StudyEditor;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;
import rouse.ui.service.Transfers;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Form;

/** Shows the readings of a night's body position, and asks what each one means. */
final class PositionForm {
  /** A channel with more is no position sensor; its rarest readings stay unknown. */
  private static final int MOST_READINGS = 16;

  private final StudyEditor editor;
  private final Night night;
  private final Form form;
  private final PositionMap stored;
  private final GridPane readings = new GridPane();
  private final Map<String, ChoiceBox<BodyPosition>> meanings = new LinkedHashMap<>();
  private final ChoiceBox<String> source;

  PositionForm(Window owner, StudyEditor editor) {
    this.editor = editor;
    night = editor.night();
    stored = night.scoring.get().details().positions();
    form = new Form(owner, "position.title");
    List<String> sources =
        Stream.concat(
                Stream.of(PositionMap.EVENTS),
                night.recording().channels(ChannelKind.OTHER).stream().map(Channel::label))
            .toList();
    source =
        form.field(
            "position.source",
            Controls.choice(
                sources,
                name -> name.equals(PositionMap.EVENTS) ? Texts.get("position.events") : name));
  }

  void ask() {
    readings.setId("position-readings");
    readings.getStyleClass().add("form");
    form.filling(new ScrollPane(readings), 480, 250).setFitToWidth(true);
    form.paragraph(Texts.get("position.help"), Styles.TEXT_MUTED);
    source.setValue(
        PositionSource.of(night.scoring.get().scored(), night.recording().channels(), stored)
            .map(PositionSource::name)
            .orElse(PositionMap.EVENTS));
    source.valueProperty().subscribe(this::read);
    form.ask(
        "form.ok",
        () -> {
          if (meanings.isEmpty()) {
            throw new Form.Refusal("position.none");
          }
          Map<String, BodyPosition> chosen = new HashMap<>();
          meanings.forEach(
              (reading, box) -> {
                if (!isRemark(reading, box.getValue())) {
                  chosen.put(reading, box.getValue());
                }
              });
          editor.change(
              details -> details.withPositions(new PositionMap(source.getValue(), chosen)));
        });
  }

  /** An event that is left unknown is a remark, which must not end the position before it. */
  private boolean isRemark(String label, BodyPosition meaning) {
    return source.getValue().equals(PositionMap.EVENTS)
        && meaning == BodyPosition.UNKNOWN
        && BodyPosition.ofLabel(label).isEmpty();
  }

  private void read(String name) {
    meanings.clear();
    readings.getChildren().setAll(Controls.label(Texts.get("position.reading"), "placeholder"));
    boolean same = stored.source().isEmpty() || stored.source().equals(name);
    PositionMap map = new PositionMap(name, same ? stored.meanings() : Map.of());
    List<Event> scored = night.scoring.get().scored();
    List<Channel> channels = night.recording().channels();
    Transfers.start(
        () -> Positions.of(scored, channels, map, night.durationSeconds()).orElseThrow(),
        positions -> {
          if (name.equals(source.getValue())) {
            show(positions, scored);
          }
        },
        cause -> readings.getChildren().setAll(Controls.paragraph(cause, Styles.DANGER)));
  }

  private void show(Positions positions, List<Event> scored) {
    Stream<String> labels =
        positions.source() instanceof PositionSource.Events
            ? scored.stream().filter(event -> event.type() == EventType.OTHER).map(Event::label)
            : Stream.empty();
    List<String> shown =
        Stream.concat(positions.readings().stream(), labels)
            .distinct()
            .limit(MOST_READINGS)
            .toList();
    readings.getChildren().clear();
    if (shown.isEmpty()) {
      readings.add(Controls.label(Texts.get("position.none"), "placeholder"), 0, 0);
    }
    for (String reading : shown) {
      ChoiceBox<BodyPosition> box =
          Controls.choice(List.of(BodyPosition.values()), p -> Texts.of("position.is", p));
      box.setId("position-" + reading.replaceAll("[^\\w-]", "_"));
      box.setAccessibleText(Texts.get("import.meaning_of", reading));
      box.setValue(positions.meaningOf(reading));
      readings.addRow(
          meanings.size(),
          Controls.label(reading, Styles.TEXT_BOLD),
          box,
          Controls.label(extent(positions, reading), Styles.TEXT_MUTED));
      meanings.put(reading, box);
    }
  }

  private String extent(Positions positions, String reading) {
    int seconds = positions.secondsOf(reading);
    return seconds == 0
        ? ""
        : Texts.get(
            "position.extent",
            Texts.length(seconds),
            night.clock.clock(positions.firstSecondOf(reading)));
  }
}
