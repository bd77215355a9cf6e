package rouse.detect.breathing;

import java.util.Arrays;
import java.util.List;
import rouse.study.Signal;

/**
 * The sum of two belts, each scaled by its usual breath. It stands in for the volume breathed: when
 * chest and abdomen move against each other on a closed airway, they cancel.
 */
record BeltSum(Sensor one, Sensor other, double sign) implements Signal {
  /**
   * A belt may be wired the wrong way round, so the sign is the one by which they usually agree.
   */
  static Sensor of(Sensor one, Sensor other) {
    List<double[]> ones = Sensor.probes(one.signal());
    List<double[]> others = Sensor.probes(other.signal());
    double votes = 0;
    for (int i = 0; i < Math.min(ones.size(), others.size()); i++) {
      votes += agreement(ones.get(i), others.get(i));
    }
    return Sensor.of("", Sensor.Kind.SUM_OF_BELTS, new BeltSum(one, other, votes < 0 ? -1 : 1));
  }

  @Override
  public double rateHz() {
    return Resampled.RATE_HZ;
  }

  @Override
  public long length() {
    return Math.min(one.signal().length(), other.signal().length());
  }

  @Override
  public double[] read(long first, int count) {
    double[] sum = one.signal().read(first, count);
    double[] second = other.signal().read(first, count);
    Arrays.setAll(sum, i -> sum[i] / one.usualSwing() + sign * second[i] / other.usualSwing());
    return sum;
  }

  /** 1 if both rise and fall together from second to second, -1 if against each other, else 0. */
  private static double agreement(double[] a, double[] b) {
    int lag = Resampled.RATE_HZ;
    double products = 0;
    for (int i = lag; i < Math.min(a.length, b.length); i++) {
      products += (a[i] - a[i - lag]) * (b[i] - b[i - lag]);
    }
    return Double.isNaN(products) ? 0 : Math.signum(products);
  }
}
