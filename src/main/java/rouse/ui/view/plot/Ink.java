package rouse.ui.view.plot;

import rouse.ui.model.Hue;

/** What the plots draw with. A theme gives each its colour as {@code -ink-name-in-lower-case}. */
public enum Ink {
  PAPER,
  STRIP,
  GRID,
  RULE,
  TEXT,
  MUTED,
  ACCENT,
  MAP,
  ON_MAP,
  INK,
  BLUE,
  SKY,
  GREEN,
  OLIVE,
  ORANGE,
  RED,
  PURPLE,
  GREY;

  public static Ink of(Hue hue) {
    return valueOf(hue.name());
  }
}
