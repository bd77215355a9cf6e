package rouse.detect;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import rouse.study.Channel;

/** An invented SpO2 of 96%, with dips and faults. */
public record Saturation(DoubleUnaryOperator percent) {
  public static final Saturation STEADY = new Saturation(seconds -> 96);

  /** Falls for 20 s to the nadir, and is back 10 s after it. */
  public Saturation withDip(double nadirSeconds, double dropPercent) {
    return new Saturation(
        t -> {
          double away = t < nadirSeconds ? (nadirSeconds - t) / 20 : (t - nadirSeconds) / 10;
          return percent.applyAsDouble(t) - dropPercent * Math.max(0, 1 - away);
        });
  }

  public Saturation reading(double value, double fromSeconds, double seconds) {
    return new Saturation(
        t -> t >= fromSeconds && t < fromSeconds + seconds ? value : percent.applyAsDouble(t));
  }

  public Channel channel(double rateHz, double seconds) {
    double[] samples = new double[(int) (seconds * rateHz)];
    Arrays.setAll(samples, i -> percent.applyAsDouble(i / rateHz));
    return Suggested.channel("SpO2", rateHz, samples);
  }
}
