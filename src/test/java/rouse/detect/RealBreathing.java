package rouse.detect;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import rouse.io.open.Recordings;
import rouse.study.Annotation;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Recording;

/** Real, steady CPAP flow, repeated to any length, into which events are put by attenuation. */
public final class RealBreathing {
  public static final int RATE_HZ = 25;

  private static final String SESSION = "breathing/cpap/stag18.edf";
  private static final int STEADY_FROM_SECOND = 1000;

  private final double[] flow;
  private final int repeatSamples;

  private RealBreathing(double[] flow, int repeatSamples) {
    this.flow = flow;
    this.repeatSamples = repeatSamples;
  }

  /** Repeats so many whole breaths, each from the start of its inspiration. */
  public static RealBreathing of(Path data, int breaths, double seconds) throws IOException {
    try (Recording recording = Recordings.open(data.resolve(SESSION))) {
      double[] real =
          recording.channels().get(0).signal().read(STEADY_FROM_SECOND * RATE_HZ, 400 * RATE_HZ);
      int from = nextInspiration(real, 0);
      int to = from;
      for (int breath = 0; breath < breaths; breath++) {
        to = nextInspiration(real, to);
      }
      int repeat = to - from;
      double[] flow = new double[(int) (seconds * RATE_HZ)];
      Arrays.setAll(flow, i -> real[from + i % repeat]);
      return new RealBreathing(flow, repeat);
    }
  }

  /**
   * Puts a night's scored events into the flow, and has them found with its real SpO2 and one belt.
   *
   * @return the count of suggested apneas and hypopneas, and that of the scored ones
   */
  public static List<Integer> countsWithEventsOf(Path data, Path night) throws IOException {
    try (Recording oximetry = Recordings.open(night)) {
      RealBreathing flow = of(data, 60, oximetry.durationSeconds());
      RealBreathing belt = of(data, 60, oximetry.durationSeconds());
      List<Annotation> scored =
          EventAccuracy.marksOf(night).stream().filter(e -> e.type().isApneaOrHypopnea()).toList();
      for (Annotation event : scored) {
        double gain = event.type() == EventType.HYPOPNEA ? 0.45 : 0.04;
        flow.times(gain, event.onsetSeconds(), event.durationSeconds());
      }
      Suggested found =
          Suggested.in(
              flow.as("Flow"), belt.as("Thorax"), oximetry.channels(ChannelKind.SPO2).get(0));
      return List.of(found.likely(Family.BREATHING).size(), scored.size());
    }
  }

  /** The length of what is repeated. */
  public double repeatSeconds() {
    return (double) repeatSamples / RATE_HZ;
  }

  public RealBreathing times(double gain, double fromSeconds, double seconds) {
    int to = Math.min(flow.length, (int) Math.round((fromSeconds + seconds) * RATE_HZ));
    for (int i = (int) Math.round(fromSeconds * RATE_HZ); i < to; i++) {
      flow[i] *= gain;
    }
    return this;
  }

  /** The samples themselves, to be changed further. */
  public double[] samples() {
    return flow;
  }

  public Channel as(String label) {
    return Suggested.channel(label, RATE_HZ, flow);
  }

  private static int nextInspiration(double[] flow, int after) {
    int at = after;
    while (flow[at] > -0.15) {
      at++;
    }
    while (flow[at] < 0.15) {
      at++;
    }
    while (flow[at - 1] > 0.03) {
      at--;
    }
    return at;
  }
}
