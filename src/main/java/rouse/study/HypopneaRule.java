package rouse.study;

/** What makes a fall in flow a hypopnea. */
public enum HypopneaRule {
  THREE_PERCENT_OR_AROUSAL,
  FOUR_PERCENT;

  /** The least desaturation that confirms one. */
  public int dropPercent() {
    return this == FOUR_PERCENT ? 4 : 3;
  }

  public boolean acceptsArousal() {
    return this == THREE_PERCENT_OR_AROUSAL;
  }
}
