package rouse.ui.view.traces;

import atlantafx.base.theme.Styles;
import java.util.Collections;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import rouse.study.montage.Montage;
import rouse.study.montage.Trace;
import rouse.ui.controller.Mounter;
import rouse.ui.model.Hue;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Form;
import rouse.ui.view.kit.Tables;

/** The form in which traces are chosen and ordered, and the result is saved by name. */
final class MontageForm {
  private final Workspace workspace;
  private final Night night;
  private final Form form;
  private final TableView<Trace> table;

  MontageForm(Window owner, Workspace workspace, Night night) {
    this.workspace = workspace;
    this.night = night;
    form = new Form(owner, "montage.title");
    table = form.filling(Tables.of(night.montage.get().traces()), 760, 360);
    table.setId("montage-traces");
    Tables.column(table, "montage.trace", 150, Trace::label);
    Tables.column(table, "trace.kind", 80, trace -> Texts.of("kind", trace.kind()));
    Tables.column(
        table,
        "montage.per_row",
        85,
        trace ->
            trace.unitsPerRow() == 0
                ? Texts.get("trace.automatic")
                : Texts.number(trace.unitsPerRow()));
    Tables.column(table, "montage.high_pass", 80, trace -> hertz(trace.filters().highPassHz()));
    Tables.column(table, "montage.low_pass", 80, trace -> hertz(trace.filters().lowPassHz()));
    Tables.column(table, "trace.notch", 65, trace -> hertz(trace.filters().notchHz()));
    Tables.column(
        table,
        "montage.up",
        75,
        trace -> Texts.get(trace.negativeUp() ? "montage.negative" : "montage.positive"));
    Tables.column(table, "trace.colour", 75, trace -> Texts.of("hue", Hue.of(trace)));
    table.getSelectionModel().select(Math.max(0, night.focus.selectedRow.get()));
    table.setOnMouseClicked(
        mouse -> {
          if (mouse.getClickCount() == 2 && selected() >= 0) {
            edit(selected());
          }
        });
  }

  void show() {
    Mounter mounter = new Mounter(workspace, night);
    List<Trace> traces = table.getItems();
    form.wide(
        Controls.row(
            Controls.button(Texts.get("montage.add"), () -> edit(traces.size())),
            onSelected("montage.edit", () -> edit(selected())),
            onSelected("form.remove", () -> traces.remove(selected())),
            onSelected("montage.move_up", () -> move(-1)),
            onSelected("montage.move_down", () -> move(1))));
    TextField name = form.field("montage.name", new TextField(night.montage.get().name()));
    Button forget =
        Controls.button(
            Texts.get("montage.forget"),
            () -> {
              mounter.forget(name.getText().strip());
              name.clear();
            });
    forget
        .disableProperty()
        .bind(
            Bindings.createBooleanBinding(
                () ->
                    workspace.montages.get().stream()
                        .noneMatch(m -> m.name().equals(name.getText().strip())),
                name.textProperty()));
    form.wide(
        Controls.row(
            Controls.paragraph(Texts.get("montage.help"), Styles.TEXT_MUTED),
            Controls.spring(),
            forget));
    form.ask(
        "form.ok",
        () -> {
          if (traces.isEmpty()) {
            throw new Form.Refusal("montage.empty");
          }
          Montage montage = new Montage(name.getText().strip(), traces);
          mounter.show(montage);
          if (!montage.name().isEmpty()) {
            mounter.save(montage);
          }
        });
  }

  private Button onSelected(String textKey, Runnable action) {
    Button button = Controls.button(Texts.get(textKey), action);
    button.disableProperty().bind(table.getSelectionModel().selectedItemProperty().isNull());
    return button;
  }

  private void edit(int row) {
    new TraceForm(form.window(), night)
        .edit(table.getItems(), row)
        .ifPresent(
            traces -> {
              table.getItems().setAll(traces);
              select(row);
            });
  }

  private void move(int by) {
    int to = selected() + by;
    if (to >= 0 && to < table.getItems().size()) {
      Collections.swap(table.getItems(), to - by, to);
      select(to);
    }
  }

  private void select(int row) {
    table.getSelectionModel().clearAndSelect(row);
    table.scrollTo(Math.max(0, row - 6));
  }

  private int selected() {
    return table.getSelectionModel().getSelectedIndex();
  }

  private static String hertz(double hz) {
    return hz == 0 ? Texts.get("off") : Texts.get("hertz", Texts.number(hz));
  }
}
