package rouse.io.store;

import rouse.Internal;

/** How far the detectors had got when a scoring was stored. */
@Internal
public enum Prescoring {
  /** The file does not say. One of version 1 has suggestions of arousals at most. */
  UNKNOWN,
  PARTIAL,
  /** Every family that the recording allows has been through the whole night. */
  COMPLETE
}
