package rouse.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.ResourceBundle;

/** The words of the figures, and their way of writing numbers. The window shares both. */
public final class Words {
  private static final ResourceBundle BUNDLE =
      ResourceBundle.getBundle("rouse.figure.words", Locale.ROOT);

  private Words() {}

  public static String get(String key, Object... arguments) {
    String text = BUNDLE.getString(key);
    return arguments.length == 0 ? text : String.format(Locale.ROOT, text, arguments);
  }

  /** The text under {@code prefix.constant_name}. */
  public static String of(String prefix, Enum<?> constant) {
    return get(prefix + "." + constant.name().toLowerCase(Locale.ROOT));
  }

  /** Three significant digits, or a whole number, with no trailing zeros. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return "–";
    }
    return Math.abs(value) >= 100
        ? Long.toString(Math.round(value))
        : BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  public static String length(double seconds) {
    if (seconds >= 3600) {
      return get("length.hours", number(seconds / 3600));
    }
    return seconds >= 120 || seconds == 60
        ? get("length.minutes", number(seconds / 60))
        : get("length.seconds", number(seconds));
  }
}
