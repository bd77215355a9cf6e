package rouse.demo;

import static rouse.study.EventType.W;

import java.util.ArrayList;
import java.util.List;
import rouse.study.Annotation;
import rouse.study.EventType;

/** What goes wrong in the recording: body movements, electrode pops and sensors that come off. */
final class Artifacts {
  /** A shorter night has no room for faults beside its sleep. */
  private static final int SHORTEST_NIGHT_WITH_FAULTS_SECONDS = 900;

  private static final int SECONDS_FOR_EACH_ROUND_OF_FAULTS = 8 * 3600;

  enum Kind {
    MOVEMENT("Artifact (body movement)"),
    POP("Artifact (electrode pop on C4-M1)"),
    LEAD_OFF("Artifact (lead off on O2-M1)"),
    PROBE_OFF("Artifact (SpO2 probe off)");

    private final String label;

    Kind(String label) {
      this.label = label;
    }
  }

  private record Artifact(double onsetSeconds, double durationSeconds, Kind kind)
      implements Timed {}

  private final SeededRandom dice;
  private final List<Artifact> all = new ArrayList<>();

  Artifacts(Stages stages, Disturbances disturbances, SeededRandom dice) {
    this.dice = dice;
    for (Stages.Run run : stages.runs()) {
      if (run.stage() == W && run.durationSeconds() >= 60 && run.onsetSeconds() > 0) {
        double onset = run.onsetSeconds() + dice.between(12, 25);
        all.add(new Artifact(onset, dice.between(4, 9), Kind.MOVEMENT));
      }
    }
    int night = stages.durationSeconds();
    if (night < SHORTEST_NIGHT_WITH_FAULTS_SECONDS) {
      return;
    }
    List<Kind> round = List.of(Kind.POP, Kind.LEAD_OFF, Kind.POP, Kind.PROBE_OFF, Kind.POP);
    int faults = round.size() * Math.max(1, night / SECONDS_FOR_EACH_ROUND_OF_FAULTS);
    double slot = (double) night / (faults + 1);
    for (int i = 0; i < faults; i++) {
      Kind kind = round.get(i % round.size());
      double seconds = kind == Kind.POP ? 1.5 : dice.count(25, 60);
      // A fault waits for a quiet stretch, so that it hides no event.
      for (double onset = Math.rint(slot * (i + dice.between(1, 1.4)));
          onset + seconds < slot * (i + 2);
          onset += 10) {
        if (isQuiet(stages, disturbances, onset - 30, onset + seconds + 10)) {
          all.add(new Artifact(onset, seconds, kind));
          break;
        }
      }
    }
  }

  private static boolean isQuiet(Stages stages, Disturbances disturbances, double from, double to) {
    return stages.isAsleepThroughout(from, to)
        && !disturbances.isArousedWithin(from, to)
        && disturbances.breathing().stream()
            .noneMatch(event -> event.endSeconds() > from && event.onsetSeconds() < to);
  }

  List<Timed> of(Kind kind) {
    return List.copyOf(all.stream().filter(artifact -> artifact.kind() == kind).toList());
  }

  List<Annotation> annotations() {
    return all.stream().map(a -> a.annotated(EventType.ARTIFACT, a.kind().label)).toList();
  }

  /** An envelope that is about 1 while the body moves. */
  Waveform moving() {
    return WaveTrain.of(of(Kind.MOVEMENT), 1, movement -> movement.burst(1))
        .waxing(dice.fork("effort"), 0.7, 0.85);
  }

  /** The irregular swings, of up to {@code size}, that moving causes in one channel. */
  Waveform swings(String channel, double size) {
    SeededRandom channelDice = dice.fork(channel);
    return WaveTrain.of(
        of(Kind.MOVEMENT),
        1,
        movement -> {
          SeededRandom swing = channelDice.fork((long) movement.onsetSeconds());
          double seconds = movement.durationSeconds();
          Curve curve = Curve.from(movement.onsetSeconds());
          for (double t = 0.25; t < seconds - 0.2; t += swing.skewed(0.1, 0.9)) {
            double taper = Math.min(1, 6 * t * (seconds - t) / (seconds * seconds));
            curve.to(t, size * taper * swing.between(-1, 1));
          }
          return curve.to(seconds, 0);
        });
  }

  /** A sudden step that decays through the amplifier's high-pass filter, in microvolts. */
  Waveform pops() {
    return WaveTrain.of(
        of(Kind.POP),
        1,
        pop ->
            Curve.over(pop.onsetSeconds(), pop.durationSeconds())
                .to(0.007, 1)
                .to(0.1, 0.5)
                .to(0.3, 0.12)
                .to(0.6, -0.04)
                .to(1, 0)
                .times(dice.fork((long) pop.onsetSeconds()).between(180, 320)));
  }
}
