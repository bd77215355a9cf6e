package rouse.ui.view.files;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import rouse.study.Family;
import rouse.ui.controller.StudyEditor;
import rouse.ui.model.OpenWork;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Form;

/** The forms that lock a scoring and unlock it. Each asks who is doing that. */
record SignOffForms(Window owner, StudyEditor editor) {
  void signOff() {
    Form form = new Form(owner, "sign.title");
    OpenWork work = new OpenWork(editor.night());
    List<String> unfinished = work.unfinished();
    List<String> missing = work.missing();
    if (unfinished.isEmpty()) {
      form.paragraph(Texts.get("sign.nothing_open"), Styles.SUCCESS).setId("sign-open");
    } else {
      form.paragraph(listed("sign.open", unfinished), Styles.WARNING).setId("sign-open");
    }
    if (!missing.isEmpty()) {
      form.paragraph(listed("sign.missing", missing)).setId("sign-missing");
    }
    Map<Family, CheckBox> lookedFor = new EnumMap<>(Family.class);
    for (Family family : work.empty()) {
      CheckBox box =
          form.wide(new CheckBox(Texts.get("sign.none_found", Texts.of("family", family))));
      box.setId("sign-none-" + family.id());
      lookedFor.put(family, box);
    }
    CheckBox anyway = unfinished.isEmpty() ? null : form.check("sign.anyway", false);
    Supplier<String> name = name(form);
    form.paragraph(Texts.get("sign.help"), Styles.TEXT_MUTED);
    form.ask(
        "sign.confirm",
        () -> {
          if (anyway != null && !anyway.isSelected()) {
            throw new Form.Refusal("sign.unconfirmed");
          }
          // A detector at work may have found more since the list was made.
          if (anyway == null && !work.unfinished().isEmpty()) {
            throw new Form.Refusal("sign.changed");
          }
          editor.signOff(
              name.get(),
              lookedFor.entrySet().stream()
                  .filter(box -> box.getValue().isSelected())
                  .map(Map.Entry::getKey)
                  .collect(Collectors.toSet()));
        });
  }

  void reopen() {
    Form form = new Form(owner, "reopen.title");
    form.paragraph(Texts.get("reopen.help"));
    Supplier<String> name = name(form);
    TextField reason = form.field("reopen.reason", new TextField());
    form.startAt(reason);
    form.ask(
        "reopen.confirm", () -> editor.reopen(name.get(), required(reason, "reopen.no_reason")));
  }

  private Supplier<String> name(Form form) {
    TextField name =
        form.field("sign.name", new TextField(editor.workspace().preferences.scorer.get()));
    form.startAt(name);
    return () -> required(name, "sign.no_name");
  }

  private static String required(TextField field, String refusalKey) {
    if (field.getText().isBlank()) {
      throw new Form.Refusal(refusalKey);
    }
    return field.getText().strip();
  }

  private static String listed(String headingKey, List<String> items) {
    return Texts.get(headingKey)
        + items.stream().map(item -> "\n•  " + item).collect(Collectors.joining());
  }
}
