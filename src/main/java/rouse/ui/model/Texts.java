package rouse.ui.model;

import java.util.Locale;
import java.util.ResourceBundle;
import rouse.figure.Words;

/** The words of the window, with those of its figures, and its way of writing numbers. */
public final class Texts {
  private static final ResourceBundle BUNDLE =
      ResourceBundle.getBundle("rouse.ui.texts", Locale.ROOT);

  private Texts() {}

  public static String get(String key, Object... arguments) {
    if (!BUNDLE.containsKey(key)) {
      return Words.get(key, arguments);
    }
    String text = BUNDLE.getString(key);
    return arguments.length == 0 ? text : String.format(Locale.ROOT, text, arguments);
  }

  /** The text under {@code prefix.constant_name}. */
  public static String of(String prefix, Enum<?> constant, Object... arguments) {
    return get(prefix + "." + constant.name().toLowerCase(Locale.ROOT), arguments);
  }

  /** Three significant digits, or a whole number, with no trailing zeros. */
  public static String number(double value) {
    return Words.number(value);
  }

  public static String tenths(double value) {
    return Double.toString(Math.round(value * 10) / 10.0);
  }

  /** Rounded down, so that nothing under a threshold reads as reaching it. */
  public static String percent(double fraction) {
    return (int) Math.floor(fraction * 100 + 1e-6) + " %";
  }

  /** A value with its unit; large voltages in mV. */
  public static String quantity(double value, String unit) {
    return unit.equals("µV") && Math.abs(value) >= 1000
        ? number(value / 1000) + " mV"
        : (number(value) + " " + unit).strip();
  }

  public static String length(double seconds) {
    return Words.length(seconds);
  }
}
