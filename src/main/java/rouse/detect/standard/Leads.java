package rouse.detect.standard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rouse.detect.UnfilteredTrace;
import rouse.study.MissingChannelException;
import rouse.study.Recording;
import rouse.study.Signal;
import rouse.study.montage.Site;

/** The traces of a recording that the detector can read. Any thread may use them. */
public final class Leads {
  private static final double FASTEST_RATE_HZ = 20_000;

  private final List<Lead> leads;
  private final List<String> unusable;
  private final boolean showSleepWaves;

  private Leads(List<Lead> leads, List<String> unusable, boolean showSleepWaves) {
    this.showSleepWaves = showSleepWaves;
    this.leads = leads;
    this.unusable = unusable;
  }

  public static Leads of(Recording recording) throws MissingChannelException {
    List<Lead> leads = new ArrayList<>();
    List<String> unusable = new ArrayList<>();
    Map<String, Signal> belts = new LinkedHashMap<>();
    boolean showSleepWaves = false;
    for (UnfilteredTrace trace : UnfilteredTrace.standard(recording)) {
      Sensor sensor =
          Arrays.stream(Sensor.values())
              .filter(s -> s.kind == trace.kind())
              .findFirst()
              .orElse(null);
      if (sensor == null) {
        continue;
      }
      Signal signal = trace.signal();
      if (!trace.isFastEnough(sensor.slowestRateHz()) || signal.rateHz() > FASTEST_RATE_HZ) {
        unusable.add(trace.label());
      } else if (sensor == Sensor.THORAX) {
        belts.put(trace.label(), signal);
      } else {
        leads.add(new Lead(trace.label(), sensor, signal, null));
        showSleepWaves |= sensor == Sensor.EEG && Site.of(trace.trace()) != Site.OCCIPITAL;
      }
    }
    List<String> labels = List.copyOf(belts.keySet());
    List<Signal> signals = List.copyOf(belts.values());
    for (int i = 0; i < Math.min(2, belts.size()); i++) {
      Sensor sensor = i == 0 ? Sensor.THORAX : Sensor.ABDOMEN;
      Signal other = belts.size() > 1 ? signals.get(1 - i) : null;
      leads.add(new Lead(labels.get(i), sensor, signals.get(i), other));
    }
    if (leads.isEmpty()) {
      throw new MissingChannelException(
          Standard.NAME
              + " needs an EEG, EOG, chin EMG or ECG channel sampled at 50 Hz or more, or"
              + " airflow or effort at 4 Hz or more, and there is none");
    }
    return new Leads(leads, unusable, showSleepWaves);
  }

  /** What the networks read in these seconds, which may reach past the ends of the recording. */
  public Input input(int fromSecond, int seconds) {
    return read(fromSecond, seconds).input();
  }

  List<Lead> all() {
    return leads;
  }

  /** Whether an EEG lead lies where K-complexes and spindles are large: not at the occiput. */
  boolean showSleepWaves() {
    return showSleepWaves;
  }

  /** The labels of the traces whose rate rules them out. */
  List<String> unusable() {
    return unusable;
  }

  Rises read(int fromSecond, int seconds) {
    int reach = Baseline.REACH_SECONDS;
    List<LeadRises> read = new ArrayList<>();
    for (Sensor sensor : Sensor.values()) {
      // A spare lead is read only where it has to stand in for a flat one.
      int[] alive = new int[seconds];
      int fewest = 0;
      for (Lead lead : leads) {
        if (lead.sensor == sensor && fewest < sensor.mostLeads) {
          float[][] levels = lead.levels(fromSecond - reach, seconds + 2 * reach);
          read.add(new LeadRises(lead.label, sensor, levels, alive));
          fewest = Arrays.stream(alive).min().orElse(0);
        }
      }
    }
    return new Rises(seconds, read);
  }
}
