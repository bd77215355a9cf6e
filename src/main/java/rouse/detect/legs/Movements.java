package rouse.detect.legs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import rouse.detect.Findings;

/** The movements of a night's legs, joined where both move. */
final class Movements {
  /** A movement just before a block may take in a burst within it. */
  private static final int MARGIN_SECONDS = 20;

  private final List<Leg> legs;
  private final Findings<Movement> found;

  Movements(List<Leg> legs, double durationSeconds) {
    this.legs = legs;
    found = new Findings<>(durationSeconds, this::search, Movement::onsetSeconds);
  }

  List<Leg> legs() {
    return legs;
  }

  List<Movement> startingIn(double fromSeconds, double toSeconds) {
    return found.startingIn(fromSeconds, toSeconds);
  }

  private List<Movement> search(int fromSecond, int toSecond) {
    List<Movement> bursts = new ArrayList<>();
    for (Leg leg : legs) {
      bursts.addAll(leg.bursts(fromSecond - MARGIN_SECONDS, toSecond + MARGIN_SECONDS));
    }
    bursts.sort(Comparator.comparingDouble(Movement::onsetSeconds));
    List<Movement> joined = new ArrayList<>();
    for (Movement burst : bursts) {
      int last = joined.size() - 1;
      if (last >= 0 && joined.get(last).takesIn(burst)) {
        joined.set(last, joined.get(last).joinedWith(burst));
      } else {
        joined.add(burst);
      }
    }
    return joined;
  }
}
