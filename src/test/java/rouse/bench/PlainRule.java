package rouse.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import rouse.detect.EventAccuracy;
import rouse.signal.ZeroPhaseFilter;
import rouse.stats.Interval;
import rouse.study.ChannelKind;
import rouse.study.Recording;
import rouse.study.Signal;

/** The simplest rules that work, as a yardstick. */
final class PlainRule implements EventAccuracy.Method {
  /** The RMS of 2 s of flow stays under a quarter of that of the last minute, for 10 s. */
  @Override
  public List<Interval> apneas(Recording recording) {
    Signal signal = recording.channels(ChannelKind.FLOW).get(0).signal();
    int rateHz = (int) signal.rateHz();
    double[] flow = signal.read(0, (int) signal.length());
    ZeroPhaseFilter.at(rateHz).highPass(0.03, 2).lowPass(1, 2).applyInPlace(flow);
    double[] power = new double[flow.length / rateHz];
    Arrays.setAll(power, s -> StatUtils.sumSq(flow, s * rateHz, rateHz));
    List<Interval> apneas = new ArrayList<>();
    for (int from = 0; from < power.length; from++) {
      int to = from;
      while (to + 1 < power.length
          && rms(power, to, to + 2) < rms(power, Math.max(0, to - 60), to + 1) / 4) {
        to++;
      }
      if (to + 1 - from >= 10) {
        apneas.add(new Interval(from, to + 1));
      }
      from = to;
    }
    return apneas;
  }

  /** SpO2 falls 3% under its last peak, and then rises by 2%. */
  @Override
  public List<Double> nadirs(Recording recording) {
    Signal signal = recording.channels(ChannelKind.SPO2).get(0).signal();
    double[] percent = signal.read(0, (int) signal.length());
    List<Double> nadirs = new ArrayList<>();
    double peak = 0;
    int nadir = -1;
    for (int i = 0; i < percent.length; i++) {
      if (percent[i] < 50) {
        continue;
      }
      if (nadir < 0) {
        peak = Math.max(peak, percent[i]);
        nadir = percent[i] <= peak - 2.95 ? i : -1;
      } else if (percent[i] < percent[nadir]) {
        nadir = i;
      } else if (percent[i] >= percent[nadir] + 1.95) {
        nadirs.add(nadir / signal.rateHz());
        peak = percent[i];
        nadir = -1;
      }
    }
    return nadirs;
  }

  private static double rms(double[] power, int from, int to) {
    return Math.sqrt(StatUtils.mean(power, from, to - from));
  }
}
