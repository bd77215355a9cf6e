package rouse.demo;

import java.util.ArrayList;
import java.util.List;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Signal;

/** Wires the sleeper up: which sources each channel sees, and its unit, range and rate. */
final class Sensors {
  private static final double BREATHING_RATE_HZ = 25;

  private final Stages stages;
  private final Lightening lightening;
  private final Disturbances disturbances;
  private final Artifacts artifacts;
  private final SeededRandom dice;
  private final EyeMovements eyes;
  private final Rhythms rhythms;
  private final Muscles muscles;
  private final Breathing breathing;
  private final Heart heart;
  private final Posture posture;

  Sensors(
      Stages planned,
      Lightening lightening,
      Disturbances disturbances,
      Artifacts artifacts,
      SeededRandom dice) {
    stages = lightening.stages();
    this.lightening = lightening;
    this.disturbances = disturbances;
    this.artifacts = artifacts;
    this.dice = dice;
    eyes = new EyeMovements(stages, dice.fork("eyes"));
    rhythms = new Rhythms(stages, disturbances.arousals(), eyes.open(), dice.fork("rhythms"));
    muscles = new Muscles(planned, disturbances, artifacts, dice.fork("muscles"));
    // Each breath and beat is timed from the last, so an epoch of N1 would move all later ones.
    breathing = new Breathing(planned, disturbances, dice.fork("breathing"));
    heart = new Heart(planned, disturbances, breathing, dice.fork("heart"));
    posture = new Posture(stages, disturbances, artifacts, dice.fork("posture"));
  }

  List<Channel> channels() {
    List<Channel> channels = new ArrayList<>();
    for (Site site : Site.values()) {
      channels.add(head(site));
    }
    // A trace of the ECG shows in the chin when its tone is low, as it often does in a laboratory.
    channels.add(emg("Chin", ChannelKind.CHIN, muscles.chin().plus(heart.beats().times(3))));
    channels.add(ecg());
    channels.add(emg("Leg L", ChannelKind.LEG, muscles.leg("left", LegMovement::leftMicrovolts)));
    channels.add(emg("Leg R", ChannelKind.LEG, rightLeg()));
    channels.add(
        breath("Nasal pressure", ChannelKind.FLOW, "cmH2O", breathing.nasalPressure(), 0.5));
    Waveform thorax =
        breathing.thorax().times(posture.levels(1, 0.75)).plus(heart.pulses().times(0.035));
    channels.add(breath("Thorax", ChannelKind.EFFORT, "mV", thorax, 0.6));
    channels.add(breath("Abdomen", ChannelKind.EFFORT, "mV", breathing.abdomen(), 0.8));
    Signal saturation =
        new SyntheticSignal(
            breathing.saturation(),
            1,
            stages.durationSeconds(),
            0,
            100,
            artifacts.of(Artifacts.Kind.PROBE_OFF));
    channels.add(new Channel("SpO2", ChannelKind.SPO2, "%", 0, 100, saturation));
    channels.add(emg("Snore", ChannelKind.SNORE, snore()));
    Waveform degrees = posture.degrees().plus(Waveform.drift(dice.fork("tilt"), 600, 8)).rounded();
    channels.add(bipolar("Position", ChannelKind.OTHER, "deg", 180, 1, degrees, List.of()));
    return channels;
  }

  /** Its electrodes sit less well: they pick up the ECG, and the resting level drifts. */
  private Waveform rightLeg() {
    return muscles
        .leg("right", LegMovement::rightMicrovolts)
        .plus(muscles.poorContact())
        .plus(heart.beats().times(18));
  }

  /** A vibration sensor on the neck, in microvolts. */
  private Waveform snore() {
    Waveform rms =
        breathing.snoring(posture).times(60).plus(artifacts.moving().times(40)).plus(1.5);
    return Noise.shaped(dice.fork("snore"), Rhythms.RATE_HZ, Noise.band(35, 70, 4))
        .play(dice.fork("snore grains"), rms, 10);
  }

  private Channel head(Site site) {
    Waveform microvolts =
        Waveform.sum(
            List.of(
                rhythms.at(site),
                SleepWaves.at(site, lightening, disturbances, dice.fork("sleep waves")),
                eyes.at(site),
                muscles.scalp(site),
                artifacts.swings("reference", 350),
                artifacts.swings(site.label, 450)));
    return bipolar(
        site.label,
        site.isEog() ? ChannelKind.EOG : ChannelKind.EEG,
        "uV",
        500,
        Rhythms.RATE_HZ,
        site == Site.C4 ? microvolts.plus(artifacts.pops()) : microvolts,
        site == Site.O2 ? artifacts.of(Artifacts.Kind.LEAD_OFF) : List.of());
  }

  private Channel emg(String label, ChannelKind kind, Waveform microvolts) {
    return bipolar(label, kind, "uV", 500, Rhythms.RATE_HZ, microvolts, List.of());
  }

  private Channel ecg() {
    Waveform millivolts =
        heart.ecg().plus(muscles.chest().times(0.001)).plus(artifacts.swings("ECG", 0.4));
    return bipolar("ECG", ChannelKind.ECG, "mV", 5, Rhythms.RATE_HZ, millivolts, List.of());
  }

  private Channel breath(
      String label, ChannelKind kind, String unit, Waveform breaths, double quietBreath) {
    Waveform values = breaths.plus(artifacts.swings(label, 1.5)).times(quietBreath);
    return bipolar(label, kind, unit, 3, BREATHING_RATE_HZ, values, List.of());
  }

  private Channel bipolar(
      String label,
      ChannelKind kind,
      String unit,
      double limit,
      double rateHz,
      Waveform waveform,
      List<Timed> dropouts) {
    long length = Math.round(stages.durationSeconds() * rateHz);
    Signal signal = new SyntheticSignal(waveform, rateHz, length, -limit, limit, dropouts);
    return new Channel(label, kind, unit, -limit, limit, signal);
  }
}
