package rouse.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import rouse.Internal;

/**
 * Where a night's body position is read. Each kind gives every second a reading in words, such as
 * "2", "-90" or "Dos", so that one {@link PositionMap} can correct them all.
 */
@Internal
public sealed interface PositionSource {
  /** The name in a {@link PositionMap}. */
  String name();

  /** The reading of each second; empty where there is none. */
  String[] read(int seconds);

  /** What a reading most often means. */
  BodyPosition usualMeaning(String reading);

  /** The source that a map names; else events, whose words leave no doubt; else a sensor. */
  static Optional<PositionSource> of(List<Event> scored, List<Channel> channels, PositionMap map) {
    PositionSource events = new Events(scored, map.meanings().keySet());
    List<PositionSource> sensors = new ArrayList<>();
    for (Channel channel : channels) {
      if (map.source().isEmpty()
          ? ChannelLabels.isPosition(channel.label())
          : channel.label().equals(map.source())) {
        sensors.add(Angle.isOne(channel) ? new Angle(channel) : new Codes(channel));
      }
    }
    boolean worded = map.source().isEmpty() && scored.stream().anyMatch(Events::namesPosition);
    return worded || (sensors.isEmpty() && map.source().equals(PositionMap.EVENTS))
        ? Optional.of(events)
        : sensors.stream().findFirst();
  }

  /**
   * Events of no known type. One without a duration holds until the next.
   *
   * @param explained labels that a person has given a meaning
   */
  record Events(List<Event> scored, Set<String> explained) implements PositionSource {
    @Override
    public String name() {
      return PositionMap.EVENTS;
    }

    @Override
    public String[] read(int seconds) {
      String[] readings = new String[seconds];
      Arrays.fill(readings, "");
      List<Event> marks = scored.stream().filter(this::holds).toList();
      for (int i = 0; i < marks.size(); i++) {
        Event mark = marks.get(i);
        double next = i + 1 < marks.size() ? marks.get(i + 1).onsetSeconds() : seconds;
        double end = mark.durationSeconds() > 0 ? mark.endSeconds() : next;
        Arrays.fill(
            readings, within(mark.onsetSeconds(), seconds), within(end, seconds), mark.label());
      }
      return readings;
    }

    @Override
    public BodyPosition usualMeaning(String reading) {
      return BodyPosition.ofLabel(reading).orElse(BodyPosition.UNKNOWN);
    }

    /** Whether an event is read as a position. */
    public boolean holds(Event event) {
      return namesPosition(event)
          || (event.type() == EventType.OTHER && explained.contains(event.label()));
    }

    private static boolean namesPosition(Event event) {
      return event.type() == EventType.OTHER && BodyPosition.ofLabel(event.label()).isPresent();
    }

    private static int within(double second, int seconds) {
      return (int) Math.max(0, Math.min(seconds, Math.round(second)));
    }
  }

  /** A channel that holds a number for each position. Makers do not agree on the numbers. */
  record Codes(Channel channel) implements PositionSource {
    private static final List<String> NUMBERS = List.of("0", "1", "2", "3", "4");
    private static final List<BodyPosition> GUESSES =
        List.of(
            BodyPosition.RIGHT,
            BodyPosition.SUPINE,
            BodyPosition.LEFT,
            BodyPosition.PRONE,
            BodyPosition.UPRIGHT);

    @Override
    public String name() {
      return channel.label();
    }

    /** A sensor that steps through a volt or two needs tenths. */
    @Override
    public String[] read(int seconds) {
      double steps =
          channel.highestValue() - channel.lowestValue() <= 2 || channel.unit().equals("V")
              ? 10
              : 1;
      return inWords(channel, seconds, value -> Math.rint(value * steps) / steps);
    }

    @Override
    public BodyPosition usualMeaning(String reading) {
      return NUMBERS.contains(reading)
          ? GUESSES.get(NUMBERS.indexOf(reading))
          : BodyPosition.UNKNOWN;
    }
  }

  /** The turn about the body's long axis, read to the nearest quarter. */
  record Angle(Channel channel) implements PositionSource {
    private static final Pattern DEGREES = Pattern.compile("(?i)°|deg|grad|angle|winkel");

    @Override
    public String name() {
      return channel.label();
    }

    @Override
    public String[] read(int seconds) {
      return inWords(
          channel, seconds, degrees -> 90.0 * (Math.floorMod(Math.round(degrees / 90) + 1, 4) - 1));
    }

    @Override
    public BodyPosition usualMeaning(String reading) {
      return switch (reading) {
        case "0" -> BodyPosition.SUPINE;
        case "-90" -> BodyPosition.LEFT;
        case "90" -> BodyPosition.RIGHT;
        case "180" -> BodyPosition.PRONE;
        default -> BodyPosition.UNKNOWN;
      };
    }

    private static boolean isOne(Channel channel) {
      return DEGREES.matcher(channel.unit() + " " + channel.label()).find();
    }
  }

  private static String[] inWords(Channel channel, int seconds, DoubleUnaryOperator rounding) {
    float[] values = new SlowSignal(channel.signal()).medians(0, 1, seconds);
    Map<Double, String> words = new HashMap<>();
    String[] readings = new String[seconds];
    Arrays.setAll(
        readings,
        i ->
            Float.isFinite(values[i])
                ? words.computeIfAbsent(
                    rounding.applyAsDouble(values[i]),
                    value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
                : "");
    return readings;
  }
}
