package rouse.ui.view.figure;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import javafx.scene.control.ChoiceBox;
import javafx.stage.Window;
import rouse.figure.Figure;
import rouse.figure.file.FigureFile;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Form;

/** Asks for the format, the size and the resolution of a figure for a paper. */
final class PrintForm {
  private PrintForm() {}

  static Optional<FigureFile> ask(Window owner, Figure figure) {
    Form form = new Form(owner, "figure.print.title");
    ChoiceBox<FigureFile.Format> format =
        form.field(
            "figure.print.format",
            Controls.choice(List.of(FigureFile.Format.values()), Enum::name));
    format.setValue(FigureFile.Format.PDF);
    DoubleSupplier width =
        form.number(
            "figure.print.width",
            FigureFile.USUAL_WIDTH_MM,
            FigureFile.LEAST_MM,
            FigureFile.MOST_MM);
    DoubleSupplier height =
        form.number(
            "figure.print.height",
            FigureFile.usualHeightMm(figure),
            FigureFile.LEAST_MM,
            FigureFile.MOST_MM);
    DoubleSupplier dpi =
        form.number(
            "figure.print.dpi", FigureFile.USUAL_DPI, FigureFile.LEAST_DPI, FigureFile.MOST_DPI);
    form.paragraph(Texts.get("figure.print.about"), Styles.TEXT_MUTED);
    List<FigureFile> chosen = new ArrayList<>();
    form.ask(
        "figure.print.save",
        () -> {
          try {
            chosen.add(
                new FigureFile(
                    format.getValue(),
                    width.getAsDouble(),
                    height.getAsDouble(),
                    dpi.getAsDouble()));
          } catch (IllegalArgumentException invalid) {
            throw new Form.Refusal("criteria.invalid", String.valueOf(invalid.getMessage()));
          }
        });
    return chosen.stream().findFirst();
  }
}
