package rouse.detect;

import java.util.BitSet;
import rouse.Internal;

/** Hands out the stretches of a night once each, always the next one from where the user looks. */
@Internal
public final class Sweep {
  private final int stretchSeconds;
  private final int count;
  private final BitSet taken = new BitSet();

  public Sweep(double durationSeconds, int stretchSeconds) {
    this.stretchSeconds = stretchSeconds;
    count = (int) Math.max(1, Math.ceil(durationSeconds / stretchSeconds - 1e-9));
  }

  /** The start of the stretch to do next. */
  public int takeFrom(double focusSeconds) {
    int next = taken.nextClearBit((int) Math.max(0, focusSeconds / stretchSeconds));
    if (next >= count) {
      next = taken.nextClearBit(0);
    }
    taken.set(next);
    return next * stretchSeconds;
  }

  public double fraction() {
    return (double) taken.cardinality() / count;
  }

  public boolean isDone() {
    return taken.cardinality() >= count;
  }

  /** Hands out again the stretches that a span touches. */
  void giveBack(double fromSeconds, double toSeconds) {
    int first = (int) Math.max(0, Math.min(count, fromSeconds / stretchSeconds));
    taken.clear(first, (int) Math.max(first, Math.min(count, toSeconds / stretchSeconds + 1)));
  }
}
