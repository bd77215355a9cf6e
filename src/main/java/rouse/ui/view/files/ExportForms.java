package rouse.ui.view.files;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import javafx.scene.control.CheckBox;
import javafx.stage.Window;
import rouse.io.export.Excerpt;
import rouse.study.Hypnogram;
import rouse.ui.model.Night;
import rouse.ui.model.Page;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Form;

/** The questions that an export leads to. */
record ExportForms(Window owner) {
  /** Begins with the epochs that are on the page. */
  Optional<Excerpt> chooseExcerpt(Night night) {
    Page page = night.viewport.page().get();
    int epochs = night.viewport.epochCount();
    Form form = new Form(owner, "excerpt.title");
    DoubleSupplier first =
        form.number("excerpt.first", Hypnogram.epochAt(page.startSeconds()) + 1, 1, epochs);
    DoubleSupplier last =
        form.number(
            "excerpt.last", Math.min(epochs, Hypnogram.epochsIn(page.endSeconds())), 1, epochs);
    CheckBox ownLabels = form.check("excerpt.own_labels", false);
    form.paragraph(Texts.get("excerpt.help"), Styles.TEXT_MUTED);
    List<Excerpt> chosen = new ArrayList<>();
    form.ask(
        "excerpt.confirm",
        () -> {
          if (last.getAsDouble() < first.getAsDouble()) {
            throw new Form.Refusal("excerpt.backwards");
          }
          chosen.add(
              new Excerpt(
                  Hypnogram.startSeconds((int) first.getAsDouble() - 1),
                  Hypnogram.startSeconds((int) last.getAsDouble()),
                  ownLabels.isSelected()));
        });
    return chosen.stream().findFirst();
  }

  boolean confirmReplacing(Path file) {
    Form form = new Form(owner, "replace.title");
    form.paragraph(Texts.get("replace.text", file.getFileName()));
    return !form.choose("form.cancel", "replace.confirm");
  }
}
