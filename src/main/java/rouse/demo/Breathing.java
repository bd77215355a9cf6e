package rouse.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import rouse.demo.BreathingEvent.Desaturation;
import rouse.study.EventType;

/** Every breath of the night, as the sensors see it. A quiet breath has a size of about 1. */
final class Breathing {
  private static final double RECOVERY_SECONDS = 13;
  private static final double LONGEST_BREATH_SECONDS = 10;
  private static final double SPELL_SECONDS = 420;

  /**
   * @param thorax negative where the chest sinks in while the abdomen rises
   * @param limited whether a narrow airway flattens the inspiratory flow
   * @param drawn false in the first half of a mixed apnea, when the chest and abdomen lie still
   */
  private record Breath(
      double onsetSeconds,
      double durationSeconds,
      double flow,
      double thorax,
      double abdomen,
      boolean limited,
      boolean drawn)
      implements Timed {
    Breath(
        double onset, double seconds, double flow, double thorax, double abdomen, boolean limited) {
      this(onset, seconds, flow, thorax, abdomen, limited, true);
    }
  }

  private final Stages stages;
  private final Disturbances disturbances;
  private final SeededRandom dice;
  private final List<Breath> breaths = new ArrayList<>();

  Breathing(Stages stages, Disturbances disturbances, SeededRandom dice) {
    this.stages = stages;
    this.disturbances = disturbances;
    this.dice = dice;
    double time = -RECOVERY_SECONDS - dice.between(0, 4);
    for (BreathingEvent event : disturbances.breathing()) {
      breatheFreely(time, event.onsetSeconds());
      breatheThrough(event);
      time = event.endSeconds();
    }
    breatheFreely(time, stages.durationSeconds() + 10);
  }

  /** Opens with recovery breaths; the last breath ends exactly at {@code end}. */
  private void breatheFreely(double start, double end) {
    double pace = 0;
    double depth = 0;
    for (double time = start; time < end; ) {
      EventType stage = stages.at(time);
      double irregularity = irregularity(stage);
      pace = 0.7 * pace + irregularity * dice.between(-1, 1);
      depth = 0.6 * depth + 1.3 * irregularity * dice.between(-1, 1);
      double recovery = Math.max(0, 1 - (time - start) / RECOVERY_SECONDS);
      double surge = Math.max(recovery, disturbances.isArousedWithin(time, time + 1.5) ? 0.5 : 0);
      double seconds = (stage == EventType.R || !stage.isSleep() ? 3.7 : 4.1) * (1 + pace);
      seconds *= 1 - 0.2 * surge;
      double left = end - time;
      double next = left < 1.4 * seconds ? end : time + (left < 2 * seconds ? left / 2 : seconds);
      double size = (1 + depth) * (1 + 0.8 * surge);
      // The muscles between the ribs lose their tone in REM.
      double thorax = size * dice.jitter(0.06) * (stage == EventType.R ? 0.7 : 1);
      breaths.add(new Breath(time, next - time, size, thorax, size * dice.jitter(0.06), false));
      time = next;
    }
  }

  private static double irregularity(EventType stage) {
    return switch (stage) {
      case N3 -> 0.05;
      case N2 -> 0.09;
      case N1 -> 0.13;
      default -> 0.2;
    };
  }

  /** Against a narrow or closed airway, effort grows from breath to breath. */
  private void breatheThrough(BreathingEvent event) {
    int count = (int) Math.round(event.durationSeconds() / 4);
    double usual = event.durationSeconds() / count;
    double onset = event.onsetSeconds();
    for (int i = 0; i < count; i++) {
      double next =
          event.endSeconds()
              - (count - 1 - i) * usual
              + (i + 1 < count ? dice.between(-0.25, 0.25) : 0);
      double seconds = next - onset;
      double progress = (double) i / (count - 1);
      double effort = (0.45 + 0.45 * progress) * dice.jitter(0.1);
      double flow = (1.1 - 0.2 * progress) * dice.jitter(0.08);
      breaths.add(
          switch (event.kind()) {
            case OBSTRUCTIVE_APNEA ->
                new Breath(onset, seconds, 0.02 * flow, -0.8 * effort, effort, true);
            case MIXED_APNEA ->
                new Breath(
                    onset, seconds, 0.02 * flow, -0.8 * effort, effort, true, progress > 0.5);
            case CENTRAL_APNEA -> new Breath(onset, seconds, 0, 0, 0, false);
            case HYPOPNEA -> new Breath(onset, seconds, 0.36 * flow, 0.6 * effort, effort, true);
            case RERA -> new Breath(onset, seconds, 0.78 * flow, 0.4 + effort, 0.5 + effort, true);
          });
      onset = next;
    }
  }

  /** Inspiration is positive. */
  Waveform nasalPressure() {
    return WaveTrain.of(breaths, 1, breath -> pressure(breath).times(breath.flow()))
        .plus(Waveform.drift(dice.fork("turbulence"), 0.13, 0.03));
  }

  private Waveform pressure(Breath breath) {
    SeededRandom shape = dice.fork(Double.doubleToLongBits(breath.onsetSeconds()));
    Curve curve = Curve.over(breath.onsetSeconds(), breath.durationSeconds());
    if (breath.limited()) {
      curve.to(0.06, 1).to(0.22, shape.between(0.86, 0.95)).to(0.4, shape.between(0.9, 1));
      curve.to(0.46, 0);
    } else {
      curve.to(0.07, 0.62).to(shape.between(0.17, 0.23), 1).to(0.34, 0.62).to(0.42, 0);
    }
    return curve
        .to(shape.between(0.52, 0.57), -0.8 * shape.jitter(0.1))
        .to(0.72, -0.42 * shape.jitter(0.2))
        .to(0.88, -0.08)
        .to(1, 0);
  }

  /**
   * The loudness of snoring, about 1 at its usual. Air must flow in through a narrow airway: in a
   * hypopnea or a RERA, in the first breath after an obstruction, and in spells on the back.
   */
  Waveform snoring(Posture posture) {
    double[] onsets = breaths.stream().mapToDouble(Breath::onsetSeconds).toArray();
    return new WaveTrain(
        onsets,
        LONGEST_BREATH_SECONDS,
        i ->
            Curve.over(onsets[i], breaths.get(i).durationSeconds())
                .to(0.08, 0.7)
                .to(0.25, 1)
                .to(0.42, 0)
                .times(loudness(i, posture)));
  }

  private double loudness(int index, Posture posture) {
    Breath breath = breaths.get(index);
    double onset = breath.onsetSeconds();
    SeededRandom snores = dice.fork("snores");
    double size = breath.flow() * snores.fork(index).jitter(0.3);
    if (breath.limited() || (index > 0 && breaths.get(index - 1).limited())) {
      return breath.flow() > 0.1 ? 1.5 * size : 0;
    }
    EventType stage = stages.at(onset);
    boolean inSpell =
        (stage == EventType.N2 || stage == EventType.N3)
            && posture.isSupineAt(onset)
            && snores.at((long) (onset / SPELL_SECONDS)) < 0.5;
    return inSpell ? 0.6 * size : 0;
  }

  Waveform thorax() {
    return belt("thorax", 0.45, Breath::thorax);
  }

  Waveform abdomen() {
    return belt("abdomen", 0.41, Breath::abdomen);
  }

  /** How far the lungs are inflated, about their mean; recovery breaths count as quiet ones. */
  Waveform inflation() {
    return excursions(0.42, breath -> Math.min(1.1, breath.abdomen())).plus(-0.42);
  }

  private Waveform belt(String name, double peak, ToDoubleFunction<Breath> size) {
    SeededRandom own = dice.fork(name);
    return excursions(peak, breath -> breath.drawn() ? size.applyAsDouble(breath) : 0)
        .plus(-0.42)
        .plus(Waveform.drift(own.fork(0), 7, 0.06))
        .plus(Waveform.drift(own.fork(1), 0.3, 0.012));
  }

  private Waveform excursions(double peak, ToDoubleFunction<Breath> size) {
    return WaveTrain.of(
        breaths,
        1,
        breath ->
            Curve.over(breath.onsetSeconds(), breath.durationSeconds())
                .to(peak, 1)
                .to(peak + 0.22, 0.42)
                .to(0.85, 0.07)
                .to(1, 0)
                .times(size.applyAsDouble(breath)));
  }

  /** In whole percent, as an oximeter reports it. */
  Waveform saturation() {
    List<Desaturation> falls =
        disturbances.breathing().stream().map(BreathingEvent::desaturation).toList();
    return stages
        .levels(97.1, 96.5, 96.1, 96, 95.7)
        .plus(Waveform.drift(dice.fork("saturation"), 53, 0.55))
        .plus(WaveTrain.of(falls, 1, Breathing::dip))
        .rounded();
  }

  private static Waveform dip(Desaturation fall) {
    double nadir = fall.durationSeconds() - Desaturation.RECOVERY_SECONDS;
    return Curve.from(fall.onsetSeconds())
        .to(0.55 * nadir, -0.45)
        .to(nadir, -1)
        .to(fall.durationSeconds(), 0)
        .times(fall.depthPercent());
  }
}
