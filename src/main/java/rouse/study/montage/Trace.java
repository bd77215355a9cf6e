package rouse.study.montage;

import rouse.study.ChannelKind;

/**
 * One row of a montage.
 *
 * @param channel the label of the recorded channel
 * @param reference the label of a channel to subtract, or empty
 * @param unitsPerRow the sensitivity: the range that fills the row's height, in µV for a voltage
 *     and otherwise in the channel's unit; 0 to have it chosen from the signal
 * @param colour a colour of the palette by name, or empty for that of the kind
 * @param height that of its row, where 1 is the usual
 * @param pane where it is shown while the page has a slow pane
 */
public record Trace(
    String channel,
    String reference,
    ChannelKind kind,
    Filters filters,
    double unitsPerRow,
    boolean negativeUp,
    String colour,
    double height,
    Pane pane) {
  public static final double LOWEST_HEIGHT = 0.3;
  public static final double TALLEST_HEIGHT = 6;

  /** The two panes of the page. */
  public enum Pane {
    BY_KIND,
    FAST,
    SLOW
  }

  /** A row of the usual height, in the pane of its kind. */
  public Trace(
      String channel,
      String reference,
      ChannelKind kind,
      Filters filters,
      double unitsPerRow,
      boolean negativeUp,
      String colour) {
    this(channel, reference, kind, filters, unitsPerRow, negativeUp, colour, 1, Pane.BY_KIND);
  }

  public Trace {
    height =
        Double.isFinite(height) ? Math.max(LOWEST_HEIGHT, Math.min(TALLEST_HEIGHT, height)) : 1;
    unitsPerRow = Double.isFinite(unitsPerRow) && unitsPerRow > 0 ? unitsPerRow : 0;
  }

  /** A trace with the laboratory conventions of its kind. */
  public static Trace standard(String channel, String reference, ChannelKind kind, double mainsHz) {
    boolean negativeUp = kind == ChannelKind.EEG || kind == ChannelKind.EOG;
    return new Trace(channel, reference, kind, Filters.standard(kind, mainsHz), 0, negativeUp, "");
  }

  public String label() {
    return reference.isEmpty() ? channel : Lead.join(channel, reference);
  }

  public Trace withChannels(String newChannel, String newReference) {
    return new Trace(
        newChannel, newReference, kind, filters, unitsPerRow, negativeUp, colour, height, pane);
  }

  Trace withKind(ChannelKind other) {
    return new Trace(channel, reference, other, filters, unitsPerRow, negativeUp, colour);
  }

  public Trace withUnitsPerRow(double units) {
    return new Trace(channel, reference, kind, filters, units, negativeUp, colour, height, pane);
  }

  public Trace withNegativeUp(boolean negative) {
    return new Trace(
        channel, reference, kind, filters, unitsPerRow, negative, colour, height, pane);
  }

  public Trace withRow(double newHeight, Pane newPane) {
    return new Trace(
        channel, reference, kind, filters, unitsPerRow, negativeUp, colour, newHeight, newPane);
  }

  public boolean isSlow() {
    return pane == Pane.BY_KIND ? kind.isBreathing() : pane == Pane.SLOW;
  }
}
