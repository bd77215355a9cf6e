package rouse.detect.spectral;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import rouse.detect.UnfilteredTrace;
import rouse.study.MissingChannelException;
import rouse.study.Recording;
import rouse.study.Signal;
import rouse.study.montage.Montage;
import rouse.study.montage.Trace;

/** The trace of a recording that stands for each sensor, where it has one that is fast enough. */
final class Leads {
  private final Map<Sensor, UnfilteredTrace> traces = new EnumMap<>(Sensor.class);

  private Leads(Recording recording) {
    List<Trace> wanted =
        Arrays.stream(Sensor.values())
            .map(s -> Trace.standard(s.usualLabel, "", s.kind, 0))
            .toList();
    Montage.Fit fit = new Montage("", wanted).fitTo(recording);
    Iterator<Trace> fitted = fit.montage().traces().iterator();
    for (Sensor sensor : Sensor.values()) {
      if (!fit.missing().contains(sensor.usualLabel)) {
        UnfilteredTrace trace = UnfilteredTrace.of(fitted.next(), recording);
        if (sensor == Sensor.EEG) {
          trace = UnfilteredTrace.chiefEeg(recording, sensor.slowestRateHz).orElse(trace);
        }
        if (trace.isFastEnough(sensor.slowestRateHz)) {
          traces.put(sensor, trace);
        }
      }
    }
  }

  /** For a detector, which needs all six. */
  static Leads all(Recording recording, String detector) throws MissingChannelException {
    return new Leads(recording)
        .require(Sensor.values().length, detector + " needs channels that are not there: ");
  }

  static Leads any(Recording recording) throws MissingChannelException {
    return new Leads(recording).require(1, "the spectral features need one of these channels: ");
  }

  Optional<Signal> signal(Sensor sensor) {
    return Optional.ofNullable(traces.get(sensor)).map(UnfilteredTrace::signal);
  }

  /** Only for a sensor that is there. */
  String label(Sensor sensor) {
    return Objects.requireNonNull(traces.get(sensor)).label();
  }

  List<String> labels() {
    return traces.values().stream().map(UnfilteredTrace::label).toList();
  }

  /** Throws, naming all the sensors that are lacking, unless so many are there. */
  private Leads require(int count, String whoNeeds) throws MissingChannelException {
    if (traces.size() < count) {
      throw new MissingChannelException(
          whoNeeds
              + Arrays.stream(Sensor.values())
                  .filter(sensor -> !traces.containsKey(sensor))
                  .map(
                      sensor ->
                          sensor.description + " (at " + sensor.slowestRateHz + " Hz or more)")
                  .collect(joining(", ")));
    }
    return this;
  }
}
