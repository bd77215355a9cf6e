package rouse.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import rouse.Internal;

/** The body position in each second of a night. Immutable. */
@Internal
public final class Positions {
  private final PositionSource source;
  private final PositionMap map;
  private final String[] readings;
  private final Map<String, Integer> seconds = new HashMap<>();
  private final Map<String, BodyPosition> meanings = new HashMap<>();

  private Positions(PositionSource source, PositionMap map, double durationSeconds) {
    this.source = source;
    this.map = map;
    readings = source.read((int) Math.ceil(durationSeconds));
    Stream.of(readings).filter(r -> !r.isEmpty()).forEach(r -> seconds.merge(r, 1, Integer::sum));
    seconds
        .keySet()
        .forEach(r -> meanings.put(r, map.meanings().getOrDefault(r, source.usualMeaning(r))));
  }

  /** Reads a sensor from end to end. Empty if the night tells no position. */
  public static Optional<Positions> of(
      List<Event> scored, List<Channel> channels, PositionMap map, double durationSeconds) {
    return PositionSource.of(scored, channels, map)
        .map(source -> new Positions(source, map, durationSeconds));
  }

  public PositionSource source() {
    return source;
  }

  public BodyPosition at(double time) {
    return time >= 0 && time < readings.length
        ? meaningOf(readings[(int) time])
        : BodyPosition.UNKNOWN;
  }

  /** The readings that occur, the one held longest first. */
  public List<String> readings() {
    return seconds.keySet().stream()
        .sorted(
            Comparator.comparingInt(this::secondsOf)
                .reversed()
                .thenComparing(Comparator.naturalOrder()))
        .toList();
  }

  public int secondsOf(String reading) {
    return seconds.getOrDefault(reading, 0);
  }

  /** -1 for one that does not occur. */
  public int firstSecondOf(String reading) {
    return Arrays.asList(readings).indexOf(reading);
  }

  public BodyPosition meaningOf(String reading) {
    return meanings.getOrDefault(reading, BodyPosition.UNKNOWN);
  }

  /** Whether some of a sensor's numbers have a meaning that no person has confirmed. */
  public boolean isAssumed() {
    return !(source instanceof PositionSource.Events)
        && meanings.keySet().stream()
            .anyMatch(r -> meaningOf(r) != BodyPosition.UNKNOWN && !map.meanings().containsKey(r));
  }
}
