package rouse.detect.rera;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import rouse.detect.UnfilteredTrace;
import rouse.study.ChannelKind;
import rouse.study.Recording;
import rouse.study.Signal;
import rouse.study.montage.Site;
import rouse.study.montage.Survey;

/** Which trace of a recording stands for each sensor. */
final class Hookup {
  /** Leaves most of the beta band under half the rate. */
  private static final double SLOWEST_EEG_HZ = 50;

  private final Map<Sensor, UnfilteredTrace> leads = new EnumMap<>(Sensor.class);

  /** Takes the first fitting trace of the standard montage, a live one before a flat one. */
  Hookup(Recording recording) {
    List<UnfilteredTrace> spare = new ArrayList<>(UnfilteredTrace.standard(recording));
    for (Sensor sensor : Sensor.values()) {
      spare.stream()
          .filter(trace -> trace.kind() == sensor.kind && Site.of(trace.trace()) == sensor.site)
          .filter(trace -> trace.isFastEnough(sensor.kind == ChannelKind.EEG ? SLOWEST_EEG_HZ : 0))
          .min(Comparator.comparing(trace -> !Survey.isAlive(trace.signal())))
          .ifPresent(
              trace -> {
                spare.remove(trace);
                leads.put(sensor, trace);
              });
    }
  }

  /** The sensors by name, for a message. */
  static String inWords(Collection<Sensor> sensors) {
    return sensors.stream().sorted().map(sensor -> sensor.words).collect(joining(", "));
  }

  boolean gives(Feature feature) {
    return leads.keySet().containsAll(feature.needs());
  }

  /** The sensors that are read for these features. */
  List<Sensor> serving(List<Feature> features) {
    return needs(features.stream().filter(this::gives)).toList();
  }

  /** The sensors that these features need and the recording has not. */
  List<Sensor> lacking(List<Feature> features) {
    return needs(features.stream()).filter(sensor -> !leads.containsKey(sensor)).toList();
  }

  Signal signal(Sensor sensor) {
    return Objects.requireNonNull(leads.get(sensor)).signal();
  }

  String label(Sensor sensor) {
    return Objects.requireNonNull(leads.get(sensor)).label();
  }

  private static Stream<Sensor> needs(Stream<Feature> features) {
    return features.flatMap(feature -> feature.needs().stream()).distinct().sorted();
  }
}
