package rouse.hrv.locked;

/** What is followed through an arousal, in the order of the paper's Figure 4. */
public enum Quantity {
  RR,
  BETA,
  HF,
  LF,
  VLF,
  LF_HF;

  /** A map cannot tell most of VLF from 0 Hz, so it is shown but never tested. */
  boolean isResolved() {
    return this != VLF;
  }
}
