package rouse.detect.breathing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import rouse.detect.UnfilteredTrace;
import rouse.detect.breathing.Sensor.Kind;
import rouse.study.ChannelKind;
import rouse.study.MissingChannelException;
import rouse.study.Recording;
import rouse.study.montage.Derivation;

/** The breathing sensors of a recording, and the order in which to trust them. */
final class Hookup {
  private static final Pattern THERMAL =
      Pattern.compile("(?i)therm|term|oral|(?<![a-z])th(?![a-z])");
  private static final Pattern PRESSURE =
      Pattern.compile("(?i)pres|ptaf|can+ul|kan.le|brille|druck|(?<![a-z])np(af)?(?![a-z])");
  private static final Pattern FROM_BELTS = Pattern.compile("(?i)rip|x.?flow");

  /** At this rate a quick breath still has two samples. */
  private static final double SLOWEST_RATE_HZ = 1;

  private final List<Sensor> recorded;
  private final List<Sensor> forApneas = new ArrayList<>();

  private Hookup(List<Sensor> recorded) {
    this.recorded = recorded;
    recorded.stream().filter(Sensor::isAlive).forEach(forApneas::add);
    List<Sensor> belts = belts();
    if (belts.size() > 1) {
      forApneas.add(BeltSum.of(belts.get(0), belts.get(1)));
    }
    forApneas.sort(Comparator.comparing(Sensor::kind));
  }

  static Hookup of(Recording recording) throws MissingChannelException {
    List<Sensor> recorded =
        UnfilteredTrace.standard(recording).stream()
            .filter(trace -> trace.kind() == ChannelKind.FLOW || trace.kind() == ChannelKind.EFFORT)
            .filter(trace -> trace.isFastEnough(SLOWEST_RATE_HZ))
            .map(
                trace ->
                    Sensor.of(
                        trace.label(),
                        kindOf(trace),
                        new Resampled(
                            Derivation.of(trace.trace(), recording).orElseThrow().active())))
            .toList();
    if (recorded.isEmpty()) {
      throw new MissingChannelException(
          "breathing events need a flow channel or an effort belt, and there is none");
    }
    return new Hookup(recorded);
  }

  List<String> labels() {
    return recorded.stream().map(Sensor::label).toList();
  }

  /** The best first. A thermal sensor also feels the air that passes through the mouth. */
  List<Sensor> forApneas() {
    return forApneas;
  }

  /** The best first. Nasal pressure shows a small fall that a thermal sensor hides. */
  List<Sensor> forHypopneas() {
    Comparator<Sensor> byKind = Comparator.comparing(Sensor::kind);
    return forApneas.stream()
        .sorted(
            Comparator.comparing(Sensor::isBelts)
                .thenComparing((a, b) -> (a.isBelts() ? byKind : byKind.reversed()).compare(a, b)))
        .toList();
  }

  List<Sensor> belts() {
    return forApneas.stream().filter(sensor -> sensor.kind() == Kind.BELT).toList();
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    recorded.stream()
        .filter(sensor -> !sensor.isAlive())
        .forEach(sensor -> notes.add(sensor.label() + " shows no breathing, and was left out."));
    if (!forApneas.isEmpty() && forApneas.get(0).isBelts()) {
      notes.add("There is no flow signal, so the breathing events come from the belts.");
    } else if (belts().isEmpty()) {
      notes.add("There is no effort belt, so an apnea's type cannot be given.");
    }
    return notes;
  }

  private static Kind kindOf(UnfilteredTrace trace) {
    if (trace.kind() == ChannelKind.EFFORT) {
      return Kind.BELT;
    }
    if (FROM_BELTS.matcher(trace.label()).find()) {
      return Kind.FLOW_FROM_BELTS;
    }
    if (THERMAL.matcher(trace.label()).find()) {
      return Kind.THERMAL;
    }
    return PRESSURE.matcher(trace.label()).find() ? Kind.PRESSURE : Kind.FLOW;
  }
}
