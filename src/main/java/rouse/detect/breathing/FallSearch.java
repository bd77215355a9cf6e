package rouse.detect.breathing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import rouse.detect.breathing.Breaths.Lull;
import rouse.detect.breathing.Fall.Depth;

/** Finds the falls around one span, each on the best sensor that works at its time. */
final class FallSearch {
  private static final int MARGIN_SECONDS =
      Baseline.SIDE_SECONDS + Breaths.LONGEST_SECONDS + 3 * Baseline.STEP_SECONDS;

  /** A RERA needs this part of a hypopnea's fall. Any less is lost among normal breaths. */
  private static final double RERA_PART = 2.0 / 3;

  /**
   * The heartbeat and the tail of the last breath move the flow during an apnea. So it must reach
   * the rule's depth, but may otherwise be this many times as large: 17% for a rule of 10%.
   */
  private static final double APNEA_LEEWAY = 1.7;

  private final Hookup hookup;
  private final BreathingDetector rules;
  private final int fromSecond;
  private final int seconds;
  private final Map<Sensor, Breaths> read = new HashMap<>();
  private final List<Fall> falls = new ArrayList<>();

  FallSearch(Hookup hookup, BreathingDetector rules, int fromSecond, int toSecond) {
    this.hookup = hookup;
    this.rules = rules;
    this.fromSecond = fromSecond - MARGIN_SECONDS;
    seconds = toSecond + MARGIN_SECONDS - this.fromSecond;
  }

  /** By time, and none overlapping another. */
  List<Fall> falls() {
    double drop = rules.hypopneaDropPercent();
    search(hookup.forApneas(), this::apneas);
    search(hookup.forHypopneas(), breaths -> smallerFalls(breaths, drop));
    search(hookup.forHypopneas(), breaths -> smallerFalls(breaths, RERA_PART * drop));
    falls.sort(Comparator.comparingDouble(Fall::onsetSeconds));
    for (int i = 1; i < falls.size(); i++) {
      Fall fall = falls.get(i);
      falls.set(i, fall.startingAt(Math.max(fall.onsetSeconds(), falls.get(i - 1).endSeconds())));
    }
    return falls;
  }

  /** A fall with the lull that it was found by. */
  private record Candidate(Fall fall, Lull lull) {}

  private void search(List<Sensor> bestFirst, Function<Breaths, List<Candidate>> method) {
    List<Breaths> better = new ArrayList<>();
    for (Sensor sensor : bestFirst) {
      List<Fall> earlier = List.copyOf(falls);
      Breaths breaths = breathsOf(sensor);
      for (Candidate found : method.apply(breaths)) {
        Fall inner = found.fall.startingAt(breaths.secondsAt(found.lull.from()));
        if (better.stream().allMatch(other -> other.isLostIn(found.lull))
            && earlier.stream().noneMatch(inner::overlaps)) {
          falls.add(found.fall);
        }
      }
      if (breaths.isNeverLost()) {
        return;
      }
      better.add(breaths);
    }
  }

  private List<Candidate> apneas(Breaths breaths) {
    double left = shareLeft(rules.apneaDropPercent());
    List<Lull> stops =
        breaths.lulls(APNEA_LEEWAY * left, rules.shortestSeconds()).stream()
            .filter(lull -> lull.leastShare() <= left)
            .toList();
    if (stops.isEmpty()) {
      return List.of();
    }
    List<Lull> small =
        breaths.lulls(shareLeft(rules.hypopneaDropPercent()), rules.shortestSeconds());
    List<Candidate> apneas = new ArrayList<>();
    for (Lull stop : stops) {
      // The small breaths that lead into an apnea and out of it are part of it.
      Lull around = small.stream().filter(stop::overlaps).findFirst().orElse(stop);
      List<Lull> inside = stops.stream().filter(around::overlaps).toList();
      boolean first = inside.get(0).equals(stop) && around.from() < stop.from();
      boolean last = inside.get(inside.size() - 1).equals(stop) && around.to() > stop.to();
      Fall fall =
          new Fall(
              breaths.secondsAt(breaths.turnBefore(first ? around : stop)),
              breaths.secondsAt((last ? around : stop).to()),
              Depth.APNEA,
              dropPercent(stop.leastShare()),
              stop.seconds(),
              breaths.sensor(),
              effortIn(stop, breaths.sensor()));
      apneas.add(new Candidate(fall, stop));
    }
    return apneas;
  }

  /**
   * One breath that is a little larger than the rest does not keep a fall from being a hypopnea.
   */
  private List<Candidate> smallerFalls(Breaths breaths, double leastDropPercent) {
    List<Candidate> found = new ArrayList<>();
    for (Lull lull : breaths.lulls(shareLeft(leastDropPercent), rules.shortestSeconds())) {
      Fall fall =
          new Fall(
              breaths.secondsAt(breaths.turnBefore(lull)),
              breaths.secondsAt(lull.to()),
              dropPercent(lull.share()) >= rules.hypopneaDropPercent()
                  ? Depth.HYPOPNEA
                  : Depth.RERA,
              dropPercent(lull.share()),
              lull.seconds(),
              breaths.sensor(),
              Effort.UNKNOWN);
      found.add(new Candidate(fall, lull));
    }
    return found;
  }

  /** A single belt that stands in for the flow cannot also tell the effort. */
  private Effort effortIn(Lull apnea, Sensor sensor) {
    return sensor.kind() == Sensor.Kind.BELT
        ? Effort.UNKNOWN
        : Effort.during(apnea, hookup.belts().stream().map(this::breathsOf).toList());
  }

  private Breaths breathsOf(Sensor sensor) {
    return read.computeIfAbsent(sensor, unread -> new Breaths(unread, fromSecond, seconds));
  }

  private static double shareLeft(double dropPercent) {
    return 1 - dropPercent / 100;
  }

  private static double dropPercent(double share) {
    return Math.round(1000 * (1 - share)) / 10.0;
  }
}
