package rouse.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import rouse.signal.Ascending;

/** How the sleeper lies. It changes with the body's movements, and obstructions favour the back. */
final class Posture {
  private static final double SUPINE_DEGREES = 0;
  private static final double SIDE_DEGREES = 90;
  private static final double TURN_SECONDS = 3;

  private final double[] turnSeconds;
  private final List<Double> degrees = new ArrayList<>();
  private final double nightSeconds;

  Posture(Stages stages, Disturbances disturbances, Artifacts artifacts, SeededRandom dice) {
    nightSeconds = stages.durationSeconds();
    turnSeconds =
        artifacts.of(Artifacts.Kind.MOVEMENT).stream().mapToDouble(Timed::onsetSeconds).toArray();
    int[] obstructions = new int[turnSeconds.length + 1];
    List<BreathingEvent> all =
        disturbances.breathing().stream()
            .filter(event -> event.kind() != BreathingEvent.Kind.CENTRAL_APNEA)
            .toList();
    all.forEach(event -> obstructions[Ascending.firstFrom(turnSeconds, event.onsetSeconds())]++);
    for (int i = 0; i < obstructions.length; i++) {
      boolean many = obstructions[i] * nightSeconds >= all.size() * (endOf(i) - startOf(i));
      degrees.add(many ? SUPINE_DEGREES : dice.sign() * SIDE_DEGREES);
    }
  }

  boolean isSupineAt(double seconds) {
    return degrees.get(Ascending.firstFrom(turnSeconds, seconds)) == SUPINE_DEGREES;
  }

  /** The turn about the body's long axis: 0 on the back, −90 on the left side, 90 on the right. */
  Waveform degrees() {
    return levels(angle -> angle);
  }

  /** A level for the back and one for the sides, gliding from one to the other in a turn. */
  Waveform levels(double supine, double onTheSide) {
    return levels(angle -> angle == SUPINE_DEGREES ? supine : onTheSide);
  }

  private Waveform levels(DoubleUnaryOperator ofDegrees) {
    double before = 2 * TURN_SECONDS;
    Curve curve = Curve.from(-before);
    for (int i = 0; i < degrees.size(); i++) {
      double level = ofDegrees.applyAsDouble(degrees.get(i));
      curve.to(before + startOf(i) + TURN_SECONDS, level).to(before + endOf(i), level);
    }
    return curve;
  }

  private double startOf(int spell) {
    return spell == 0 ? -TURN_SECONDS : turnSeconds[spell - 1];
  }

  private double endOf(int spell) {
    return spell == turnSeconds.length ? nightSeconds : turnSeconds[spell];
  }
}
