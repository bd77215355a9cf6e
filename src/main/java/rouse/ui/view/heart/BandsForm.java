package rouse.ui.view.heart;

import atlantafx.base.theme.Styles;
import java.util.function.DoubleSupplier;
import javafx.stage.Window;
import rouse.heart.HrvBands;
import rouse.ui.model.Preferences;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Form;

/** The form for the borders of the bands. */
final class BandsForm {
  private BandsForm() {}

  static void ask(Window owner, Preferences preferences) {
    HrvBands bands = preferences.bands.getValue();
    Form form = new Form(owner, "bands.title");
    DoubleSupplier vlf = form.number("bands.vlf", bands.vlfLowHz(), 0, 1);
    DoubleSupplier lf = form.number("bands.lf", bands.lfLowHz(), 0, 1);
    DoubleSupplier hf = form.number("bands.hf", bands.hfLowHz(), 0, 1);
    DoubleSupplier top = form.number("bands.top", bands.hfTopHz(), 0, 1);
    form.paragraph(Texts.get("bands.about"), Styles.TEXT_MUTED);
    form.ask(
        "criteria.apply",
        () -> {
          try {
            preferences.useBands(
                new HrvBands(
                    vlf.getAsDouble(), lf.getAsDouble(), hf.getAsDouble(), top.getAsDouble()));
          } catch (IllegalArgumentException invalid) {
            throw new Form.Refusal("criteria.invalid", String.valueOf(invalid.getMessage()));
          }
        });
  }
}
