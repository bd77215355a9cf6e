package rouse.demo;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import rouse.study.Annotation;
import rouse.study.EventType;
import rouse.study.Recording;

/**
 * A synthetic polysomnogram whose true events are known. Making one only plans the night; samples
 * are computed as they are read. The same length and seed give the same night on every machine.
 */
public final class DemoNight {
  public static final double DEFAULT_HOURS = 8;
  public static final long DEFAULT_SEED = 1;

  private static final double FEWEST_HOURS = 0.01;
  private static final int MOST_HOURS = 240;
  private static final LocalDate START_DATE = LocalDate.of(2024, 1, 1);
  private static final LocalTime START_TIME = LocalTime.of(22, 30);

  private final Recording recording;
  private final List<Annotation> trueEvents;

  private DemoNight(int seconds, SeededRandom dice) {
    Stages stages = new Stages(seconds, dice.fork("stages"));
    Disturbances disturbances = new Disturbances(stages, dice.fork("disturbances"));
    Artifacts artifacts = new Artifacts(stages, disturbances, dice.fork("artifacts"));
    Lightening lightening = new Lightening(stages, disturbances.arousals(), dice.fork("N1"));
    List<Annotation> events = new ArrayList<>(stagesAndLights(lightening.stages()));
    events.addAll(disturbances.annotations());
    events.addAll(artifacts.annotations());
    events.sort(Comparator.comparingDouble(Annotation::onsetSeconds));
    trueEvents = List.copyOf(events);
    events.removeIf(event -> event.type() == EventType.AROUSAL || event.type() == EventType.RERA);
    recording =
        new Recording(
            START_DATE,
            START_TIME,
            seconds,
            new Sensors(stages, lightening, disturbances, artifacts, dice.fork("sensors"))
                .channels(),
            events,
            List.of(),
            () -> {});
  }

  /**
   * Plans a night, whose length is rounded to whole seconds.
   *
   * @throws IllegalArgumentException as {@link #checkHours} does
   */
  public static DemoNight of(double hours, long seed) {
    checkHours(hours);
    return new DemoNight((int) Math.round(hours * 3600), new SeededRandom(seed));
  }

  /**
   * Checks a length without planning the night.
   *
   * @throws IllegalArgumentException with a message for a user, if no night can be that long
   */
  public static void checkHours(double hours) {
    if (!(hours >= FEWEST_HOURS && hours <= MOST_HOURS)) {
      throw new IllegalArgumentException(
          "the night must last from " + FEWEST_HOURS + " to " + MOST_HOURS + " hours");
    }
  }

  /** Its annotations are the true events but for arousals and RERAs, which are left to be found. */
  public Recording recording() {
    return recording;
  }

  /** Everything that was put into the signals, in order of onset. */
  public List<Annotation> trueEvents() {
    return trueEvents;
  }

  private static List<Annotation> stagesAndLights(Stages stages) {
    List<Annotation> events = new ArrayList<>();
    for (Stages.Run run : stages.runs()) {
      events.add(run.annotated(run.stage(), "Sleep stage " + run.stage().id()));
    }
    // Where the night has wake to spare, its first and last epochs are spent with the lights on.
    int epoch = Stages.EPOCH_SECONDS;
    int end = stages.durationSeconds();
    int off = stages.at(epoch).isSleep() ? 0 : epoch;
    int on = stages.at(end - 1).isSleep() ? end : (end - 1) / epoch * epoch;
    events.add(new Annotation(off, 0, EventType.LIGHTS_OFF, "Lights off"));
    events.add(new Annotation(on, 0, EventType.LIGHTS_ON, "Lights on"));
    return events;
  }
}
