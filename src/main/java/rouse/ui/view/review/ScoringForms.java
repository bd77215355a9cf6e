package rouse.ui.view.review;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import org.controlsfx.control.CheckListView;
import rouse.io.Decimals;
import rouse.study.Event;
import rouse.study.montage.Trace;
import rouse.ui.controller.Editor;
import rouse.ui.controller.ReviewQueue;
import rouse.ui.model.EventStyle;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Form;
import rouse.ui.view.kit.TypeAhead;

/** The forms of everyday scoring. */
record ScoringForms(Window owner, Workspace workspace, Night night) {
  private static final double HALF_A_DAY_SECONDS = 43_200;

  void goTo() {
    Form form = new Form(owner, "go_to.title");
    TextField place = form.field("go_to.place", new TextField());
    form.paragraph(
        Texts.get("go_to.help", night.clock.clock(night.durationSeconds() / 2)), Styles.TEXT_MUTED);
    form.ask(
        "go_to.confirm",
        () -> {
          double now = night.viewport.page().get().startSeconds();
          OptionalDouble seconds = night.clock.parse(place.getText(), now, night.durationSeconds());
          night.viewport.goTo(
              seconds.orElseThrow(
                  () ->
                      new Form.Refusal(
                          "go_to.outside",
                          night.viewport.epochCount(),
                          night.clock.clock(0),
                          night.clock.clock(night.durationSeconds()))));
        });
  }

  void editEvent(Event event) {
    Form form = new Form(owner, "event.title");
    TextField note = new TextField(event.note());
    if (!workspace.isPresenting()) {
      form.field("event.note", note);
    }
    EventStyle style = workspace.styleOf(event);
    ChoiceBox<EventStyle> type =
        form.field(
            "event.type",
            Controls.choice(
                style.lasts()
                    ? EventStyle.all(workspace.preferences.labTypes.get()).stream()
                        .filter(EventStyle::lasts)
                        .toList()
                    : List.of(style),
                EventStyle::name));
    type.setValue(style);
    double end = Math.max(night.durationSeconds(), event.endSeconds());
    DoubleSupplier onset = startField(form, event, end);
    DoubleSupplier duration =
        form.number(
            "event.duration", event.durationSeconds(), 0, Math.max(end, event.durationSeconds()));
    List<String> labels =
        Stream.concat(
                night.montage.get().traces().stream().map(Trace::label), event.channels().stream())
            .distinct()
            .toList();
    CheckListView<String> channels =
        form.field(
            "event.channels", new CheckListView<>(FXCollections.observableArrayList(labels)));
    channels.setPrefHeight(150);
    TypeAhead.install(channels);
    channels.getStyleClass().add(Styles.DENSE);
    event.channels().forEach(channels.getCheckModel()::check);
    if (!event.label().isEmpty() && !workspace.isPresenting()) {
      form.field("event.label", Controls.label(event.label()));
    }
    form.ask(
        "form.ok",
        () -> {
          double from = onset.getAsDouble();
          double to = from + duration.getAsDouble();
          if (to > end + 0.001) {
            throw new Form.Refusal("event.past_end", Decimals.seconds(end));
          }
          Event changed = event;
          if (Math.abs(from - event.onsetSeconds()) + Math.abs(to - event.endSeconds()) > 1e-5) {
            changed = changed.spanning(from, to);
          }
          if (!type.getValue().equals(style)) {
            changed = changed.typed(type.getValue().type(), type.getValue().label());
          }
          List<String> tied = labels.stream().filter(channels.getCheckModel()::isChecked).toList();
          if (!tied.equals(event.channels()) || !note.getText().equals(event.note())) {
            changed = changed.described(tied, note.getText().strip());
          }
          new Editor(workspace, night).change(event, changed);
        });
  }

  /** Takes a clock time, an elapsed time after a plus sign, or seconds from the first sample. */
  private DoubleSupplier startField(Form form, Event event, double endSeconds) {
    String shown = night.clock.precise(event.onsetSeconds());
    TextField field = form.field("event.onset", new TextField(shown));
    return () -> {
      String typed = field.getText().strip();
      if (typed.equals(shown)) {
        return event.onsetSeconds();
      }
      if (!typed.contains(":")) {
        return Form.parse(typed, "event.onset", Math.min(0, event.onsetSeconds()), endSeconds);
      }
      return night
          .clock
          .parse(typed, event.onsetSeconds() - HALF_A_DAY_SECONDS, endSeconds)
          .orElseThrow(
              () ->
                  new Form.Refusal(
                      "event.outside", night.clock.clock(0), night.clock.clock(endSeconds)));
    };
  }

  void decideMany() {
    ReviewQueue queue = new ReviewQueue(workspace, night);
    Form form = new Form(owner, "many.title");
    TextField percent = new TextField("80");
    ChoiceBox<Boolean> accept =
        form.field(
            "many.decision",
            Controls.choice(
                List.of(true, false), yes -> Texts.get(yes ? "many.accept" : "many.reject")));
    ChoiceBox<Boolean> above =
        form.field(
            "many.side",
            Controls.choice(
                List.of(true, false), yes -> Texts.get(yes ? "many.above" : "many.below")));
    form.field("many.confidence", percent);
    accept.valueProperty().subscribe((before, now) -> above.setValue(now));
    accept.setValue(true);
    Label count = form.paragraph("");
    count.setId("many-count");
    Runnable preview =
        () -> {
          int chosen =
              queue
                  .pending(above.getValue(), Decimals.parse(percent.getText().strip()) / 100)
                  .size();
          boolean valid = !Double.isNaN(Decimals.parse(percent.getText().strip()));
          count.setText(valid ? Texts.get("many.count", chosen, queue.queued().size()) : "");
        };
    Changes.whileShown(
        count, preview, above.valueProperty(), percent.textProperty(), night.review());
    form.ask(
        "form.ok",
        () -> {
          double confidence = Form.parse(percent.getText(), "many.confidence", 0, 100) / 100;
          queue.decideAll(queue.pending(above.getValue(), confidence), accept.getValue());
        });
  }
}
