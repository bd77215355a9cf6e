package rouse.figure;

/**
 * What a figure draws with. In the window the theme gives each its colour; a file has none, so it
 * takes those here.
 */
public enum Tone {
  PAPER(0xffffff),
  GRID(0xe9edf2),
  RULE(0x8c959f),
  TEXT(0x000000),
  MUTED(0x333a42),
  ACCENT(0x0969da),
  MAP(0x440154),
  ON_MAP(0xffffff),
  INK(0x14181d),
  BLUE(0x005a9e),
  SKY(0x1f86c2),
  GREEN(0x00765a),
  OLIVE(0x7a7000),
  ORANGE(0xc26a00),
  RED(0xb93a00),
  PURPLE(0xa23f7c),
  GREY(0x6b7480);

  private final int rgb;

  Tone(int rgb) {
    this.rgb = rgb;
  }

  /** On white paper. */
  public int rgb() {
    return rgb;
  }
}
