package rouse.ui.view.plot;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javafx.css.CssMetaData;
import javafx.css.SimpleStyleableObjectProperty;
import javafx.css.StyleConverter;
import javafx.css.Styleable;
import javafx.css.StyleableObjectProperty;
import javafx.css.StyleableProperty;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;

/** An invisible node through which the style sheet hands a plot its colours. */
final class Palette extends Region {
  private static final Map<Ink, CssMetaData<Palette, Color>> PROPERTIES = new EnumMap<>(Ink.class);
  private static final List<CssMetaData<? extends Styleable, ?>> CSS = new ArrayList<>();

  static {
    for (Ink ink : Ink.values()) {
      String name = "-ink-" + ink.name().toLowerCase(Locale.ROOT).replace('_', '-');
      PROPERTIES.put(
          ink,
          new CssMetaData<>(name, StyleConverter.getColorConverter(), Color.GRAY) {
            @Override
            public boolean isSettable(Palette palette) {
              return true;
            }

            @Override
            public StyleableProperty<Color> getStyleableProperty(Palette palette) {
              return palette.property(ink);
            }
          });
    }
    CSS.addAll(PROPERTIES.values());
  }

  private final Map<Ink, StyleableObjectProperty<Color>> colours = new EnumMap<>(Ink.class);

  Palette(Runnable onChange) {
    getStyleClass().add("palette");
    setManaged(false);
    PROPERTIES.forEach(
        (ink, css) -> colours.put(ink, new SimpleStyleableObjectProperty<>(css, Color.GRAY)));
    colours.values().forEach(colour -> colour.subscribe((before, now) -> onChange.run()));
  }

  Color colour(Ink ink) {
    return property(ink).get();
  }

  int argb(Ink ink) {
    Color c = colour(ink);
    return 0xff000000
        | channel(c.getRed()) << 16
        | channel(c.getGreen()) << 8
        | channel(c.getBlue());
  }

  @Override
  public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
    return CSS;
  }

  private StyleableObjectProperty<Color> property(Ink ink) {
    return Objects.requireNonNull(colours.get(ink));
  }

  private static int channel(double value) {
    return (int) Math.round(value * 255);
  }
}
