package rouse.ui.view.traces;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import rouse.io.Decimals;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Recording;
import rouse.study.montage.Derivation;
import rouse.study.montage.Filters;
import rouse.study.montage.Trace;
import rouse.ui.model.Hue;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Form;
import rouse.ui.view.kit.TypeAhead;

/** The form for one trace: its channels, kind, filters, sensitivity, polarity and colour. */
final class TraceForm {
  private static final double LOWEST_EDGE_HZ = 0.01;
  private static final double HIGHEST_EDGE_HZ = 10_000;

  private final Recording recording;
  private final Form form;
  private final ChoiceBox<Channel> channel;
  private final ChoiceBox<String> reference;
  private final ChoiceBox<ChannelKind> kind;
  private final TextField sensitivity;
  private final TextField highPass;
  private final TextField lowPass;
  private final ChoiceBox<Double> notch;
  private final ChoiceBox<String> colour;
  private final TextField height;
  private final ChoiceBox<Trace.Pane> pane;
  private final CheckBox negativeUp;
  private final CheckBox wholeKind;

  TraceForm(Window owner, Night night) {
    recording = night.recording();
    form = new Form(owner, "trace.title");
    channel = form.field("trace.channel", Controls.choice(recording.channels(), Channel::label));
    reference =
        form.field(
            "trace.reference",
            Controls.choice(
                List.of(), label -> label.isEmpty() ? Texts.get("trace.as_recorded") : label));
    kind =
        form.field(
            "trace.kind", Controls.choice(List.of(ChannelKind.values()), k -> Texts.of("kind", k)));
    Label unit = form.field("trace.unit", Controls.label(""));
    sensitivity = form.field("trace.sensitivity", new TextField());
    highPass = form.field("trace.high_pass", new TextField());
    lowPass = form.field("trace.low_pass", new TextField());
    notch =
        form.field(
            "trace.notch",
            Controls.choice(
                List.of(0.0, 50.0, 60.0),
                hz -> hz == 0 ? Texts.get("off") : Texts.get("hertz", Texts.number(hz))));
    List<String> colours =
        Stream.concat(Stream.of(""), Stream.of(Hue.values()).map(Hue::id)).toList();
    colour =
        form.field(
            "trace.colour",
            Controls.choice(
                colours,
                id ->
                    id.isEmpty()
                        ? Texts.get("trace.kind_colour")
                        : Texts.of("hue", Hue.withId(id, Hue.INK))));
    height = form.field("trace.height", new TextField());
    pane =
        form.field(
            "trace.pane", Controls.choice(List.of(Trace.Pane.values()), p -> Texts.of("pane", p)));
    TypeAhead.install(channel);
    TypeAhead.install(reference);
    negativeUp = form.check("trace.negative_up", false);
    wholeKind = form.check("trace.whole_kind", false);
    sensitivity.setPromptText(Texts.get("trace.automatic"));
    highPass.setPromptText(Texts.get("off"));
    lowPass.setPromptText(Texts.get("off"));

    channel
        .valueProperty()
        .subscribe(
            (before, chosen) -> {
              offerReferences(chosen);
              kind.setValue(chosen.kind());
              unit.setText(
                  Texts.get(
                          "trace.unit_and_rate",
                          new Derivation(chosen, null).unit(),
                          Texts.number(chosen.signal().rateHz()))
                      .strip());
            });
    kind.valueProperty()
        .subscribe((before, chosen) -> showStyle(Trace.standard("", "", chosen, night.mainsHz)));
  }

  /** Edits a row, or the first row past the end for a new trace. Empty if cancelled. */
  Optional<List<Trace>> edit(List<Trace> traces, int row) {
    List<Trace> edited = new ArrayList<>(traces);
    if (row < traces.size()) {
      Trace trace = traces.get(row);
      channel.setValue(Derivation.of(trace, recording).orElseThrow().active());
      reference.setValue(trace.reference());
      kind.setValue(trace.kind());
      showStyle(trace);
      form.startAt(sensitivity);
    } else {
      channel.setValue(
          recording.channels().stream()
              .filter(c -> traces.stream().noneMatch(trace -> trace.channel().equals(c.label())))
              .findFirst()
              .orElse(recording.channels().get(0)));
    }
    boolean confirmed =
        form.ask(
            "form.ok",
            () -> {
              Trace trace = read();
              if (row < edited.size()) {
                edited.set(row, trace);
              } else {
                edited.add(trace);
              }
              if (wholeKind.isSelected()) {
                edited.replaceAll(
                    t ->
                        t.kind() == trace.kind()
                            ? trace.withChannels(t.channel(), t.reference())
                            : t);
              }
            });
    return confirmed ? Optional.of(edited) : Optional.empty();
  }

  private void offerReferences(Channel active) {
    Stream<String> others =
        recording.channels().stream()
            .filter(c -> Derivation.canSubtract(active, c))
            .map(Channel::label);
    reference.getItems().setAll(Stream.concat(Stream.of(""), others).toList());
    reference.setValue("");
  }

  private void showStyle(Trace trace) {
    sensitivity.setText(unlessZero(trace.unitsPerRow()));
    highPass.setText(unlessZero(trace.filters().highPassHz()));
    lowPass.setText(unlessZero(trace.filters().lowPassHz()));
    notch.setValue(trace.filters().notchHz());
    negativeUp.setSelected(trace.negativeUp());
    colour.setValue(trace.colour());
    height.setText(Texts.number(trace.height()));
    pane.setValue(trace.pane());
  }

  private Trace read() {
    double high = zeroIfBlank(highPass, "trace.high_pass", LOWEST_EDGE_HZ, HIGHEST_EDGE_HZ);
    double low = zeroIfBlank(lowPass, "trace.low_pass", LOWEST_EDGE_HZ, HIGHEST_EDGE_HZ);
    if (low > 0 && high >= low) {
      throw new Form.Refusal("trace.crossed");
    }
    return new Trace(
        channel.getValue().label(),
        reference.getValue(),
        kind.getValue(),
        new Filters(high, low, notch.getValue()),
        zeroIfBlank(sensitivity, "trace.sensitivity", 1e-6, 1e9),
        negativeUp.isSelected(),
        colour.getValue(),
        Form.parse(height.getText(), "trace.height", Trace.LOWEST_HEIGHT, Trace.TALLEST_HEIGHT),
        pane.getValue());
  }

  private static String unlessZero(double value) {
    return value == 0 ? "" : Decimals.significant(value, 6);
  }

  private static double zeroIfBlank(
      TextField field, String labelKey, double lowest, double highest) {
    String text = field.getText().strip();
    return text.isEmpty() || Decimals.parse(text) == 0
        ? 0
        : Form.parse(text, labelKey, lowest, highest);
  }
}
