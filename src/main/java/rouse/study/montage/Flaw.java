package rouse.study.montage;

/** A stretch of a trace that shows no real signal. */
public record Flaw(Kind kind, double fromSeconds, double toSeconds) {
  /** What is wrong. */
  public enum Kind {
    MISSING,
    FLAT,
    CLIPPED,
    /** An oximeter gives values that cannot be true. */
    LOST
  }
}
