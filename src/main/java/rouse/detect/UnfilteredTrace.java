package rouse.detect;

import java.util.List;
import java.util.Optional;
import rouse.Internal;
import rouse.heart.BeatDetector;
import rouse.study.ChannelKind;
import rouse.study.Recording;
import rouse.study.Signal;
import rouse.study.montage.Derivation;
import rouse.study.montage.Montage;
import rouse.study.montage.Survey;
import rouse.study.montage.Trace;

/** A trace with its signal as recorded. Detectors choose what they read from these. */
@Internal
public record UnfilteredTrace(Trace trace, Signal signal) {
  /** Those of the standard montage, in which single electrodes have their references. */
  public static List<UnfilteredTrace> standard(Recording recording) {
    return Montage.standard(recording, 0).traces().stream()
        .map(trace -> of(trace, recording))
        .toList();
  }

  /** Central if there is one, and not flat if possible. */
  public static Optional<UnfilteredTrace> chiefEeg(Recording recording, double slowestRateHz) {
    return Survey.chiefEeg(recording, slowestRateHz).map(trace -> of(trace, recording));
  }

  /** The trace must be one that the recording has. */
  public static UnfilteredTrace of(Trace trace, Recording recording) {
    return new UnfilteredTrace(trace, Derivation.of(trace, recording).orElseThrow());
  }

  public String label() {
    return trace.label();
  }

  public ChannelKind kind() {
    return trace.kind();
  }

  /** An ECG must also have a rate at which beats can be found. */
  public boolean isFastEnough(double slowestRateHz) {
    return signal.rateHz() >= slowestRateHz
        && (kind() != ChannelKind.ECG || BeatDetector.rateError(signal.rateHz()).isEmpty());
  }
}
