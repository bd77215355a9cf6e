package rouse.report;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import rouse.study.Bedtime;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.SlowSignal;
import rouse.study.StudyDetails;

/** The treatment with positive airway pressure (PAP): its pressure, and when it began. */
final class Titration {
  /** Devices start at about 4 cmH2O; a mask that is off reads near 0. */
  private static final int LOWEST_CM_H2O = 3;

  /** More than any device gives, so the channel is in another unit. */
  private static final int HIGHEST_CM_H2O = 35;

  private static final double PASCALS_PER_CM_H2O = 98.0665;

  /** Five minutes. A shorter time is the fitting of a mask, or the device's start. */
  private static final int SUSTAINED_EPOCHS = 10;

  /** The median of each epoch, to the whole cmH2O; NaN where there is none. */
  private final double[] pressures;

  private final OptionalDouble splitSeconds;

  Titration(List<Channel> channels, StudyDetails details, double durationSeconds, Bedtime bedtime) {
    int epochs = Hypnogram.epochsIn(durationSeconds);
    pressures =
        channels.stream()
            .filter(channel -> channel.kind() == ChannelKind.PRESSURE)
            .map(channel -> read(channel, epochs))
            .filter(values -> Arrays.stream(values).anyMatch(Titration::treats))
            .findFirst()
            .orElse(new double[0]);
    OptionalDouble start = details.treatmentSeconds();
    splitSeconds =
        start.isPresent()
            ? start.stream().filter(seconds -> seconds > 0).findFirst()
            : firstSustained(bedtime);
  }

  /** When the diagnostic part ends; empty if the night is not split. */
  OptionalDouble splitSeconds() {
    return splitSeconds;
  }

  /** The pressures that were given, from the lowest. */
  int[] levels() {
    return Arrays.stream(pressures)
        .filter(Titration::treats)
        .mapToInt(value -> (int) value)
        .distinct()
        .sorted()
        .toArray();
  }

  double pressureIn(int epoch) {
    return epoch >= 0 && epoch < pressures.length ? pressures[epoch] : Double.NaN;
  }

  NightPart diagnostic(EventMeasures events) {
    return side(events, true);
  }

  NightPart treatment(EventMeasures events) {
    return side(events, false);
  }

  NightPart at(int level, EventMeasures events) {
    double from = splitSeconds.orElse(0);
    return new NightPart(
        events,
        time -> time >= from && pressureIn(Hypnogram.epochAt(time)) == level,
        "No sleep at this pressure.");
  }

  private NightPart side(EventMeasures events, boolean before) {
    return splitSeconds.isEmpty()
        ? NightPart.unknown(events, "The night is not split.")
        : new NightPart(
            events,
            time -> (time < splitSeconds.getAsDouble()) == before,
            "No sleep in this part of the night.");
  }

  /** A night that is treated from its first minutes of sleep has no diagnostic part. */
  private OptionalDouble firstSustained(Bedtime bedtime) {
    double asleep = bedtime.onsetOf(EventType::isSleep).orElse(0);
    int first = Hypnogram.epochAt(asleep);
    int run = 0;
    for (int epoch = first; epoch < pressures.length; epoch++) {
      run = treats(pressures[epoch]) ? run + 1 : 0;
      if (run == SUSTAINED_EPOCHS) {
        int start = epoch + 1 - run;
        return start - first < SUSTAINED_EPOCHS
            ? OptionalDouble.empty()
            : OptionalDouble.of(Hypnogram.startSeconds(start));
      }
    }
    return OptionalDouble.empty();
  }

  private static boolean treats(double pressure) {
    return pressure >= LOWEST_CM_H2O && pressure <= HIGHEST_CM_H2O;
  }

  /** Hectopascals and millibars are within 2% of cmH2O, and are taken as they are. */
  private static double[] read(Channel channel, int epochs) {
    double perCmH2O = channel.unit().equalsIgnoreCase("Pa") ? PASCALS_PER_CM_H2O : 1;
    float[] medians = new SlowSignal(channel.signal()).medians(0, Hypnogram.EPOCH_SECONDS, epochs);
    return IntStream.range(0, epochs)
        .mapToDouble(epoch -> Math.floor(medians[epoch] / perCmH2O + 0.5))
        .toArray();
  }
}
