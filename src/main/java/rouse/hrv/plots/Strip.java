package rouse.hrv.plots;

import java.util.Arrays;
import rouse.figure.Axis;
import rouse.figure.Layer;
import rouse.figure.Tone;

/** A curve over the seconds of a recording. */
@SuppressWarnings("ArrayRecordComponent") // Too large to copy; nobody writes to them.
public record Strip(
    String name, String unit, Tone tone, boolean negativeUp, double[] seconds, double[] values) {
  static Strip even(
      String name,
      String unit,
      Tone tone,
      boolean negativeUp,
      double firstSeconds,
      double rateHz,
      double[] values) {
    return new Strip(
        name,
        unit,
        tone,
        negativeUp,
        Layer.Curve.times(firstSeconds, rateHz, values.length),
        values);
  }

  Axis axis() {
    Axis axis = Axis.fitted(name + (unit.isEmpty() ? "" : " (" + unit + ")"));
    return negativeUp ? axis.upsideDown() : axis;
  }

  /** With its times counted from a time of the recording. */
  Layer.Curve curve(String legend, double zeroSeconds, Layer.Stroke stroke) {
    return new Layer.Curve(
        legend, Arrays.stream(seconds).map(at -> at - zeroSeconds).toArray(), values, tone, stroke);
  }
}
