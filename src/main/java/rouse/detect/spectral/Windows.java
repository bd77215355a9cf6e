package rouse.detect.spectral;

import java.util.stream.IntStream;
import rouse.study.MissingChannelException;
import rouse.study.Recording;

/** The features of a whole recording, which take about 0.1 MB an hour. Immutable. */
public final class Windows {
  /** A span of scaling that covers any recording. */
  public static final int WHOLE = Integer.MAX_VALUE;

  private final float[][] rows;
  private final Scale whole;

  /** Takes over the rows, which have NaN for what could not be computed. */
  Windows(float[][] rows) {
    this.rows = rows;
    whole = new Scale(rows, 0, rows.length);
  }

  /** Goes through a recording that has all six sensors, on behalf of the detector so named. */
  public static Windows of(Recording recording, String detector) throws MissingChannelException {
    return new WholeNightPass(Leads.all(recording, detector), recording.durationSeconds()).result();
  }

  public int count() {
    return rows.length;
  }

  /** Whether a window has EEG, and every feature that varies in the recording. */
  public boolean isComplete(int window) {
    return hasEeg(window)
        && IntStream.range(0, Feature.COUNT)
            .allMatch(column -> Float.isFinite(rows[window][column]) || !whole.varies(column));
  }

  /** Without it there is nothing to call an arousal. */
  boolean hasEeg(int window) {
    return Float.isFinite(rows[window][Feature.firstOf(Sensor.EEG)]);
  }

  boolean tellsAnything(Sensor sensor) {
    return whole.varies(Feature.firstOf(sensor));
  }

  /**
   * The scaled features of a window and its neighbours. What is missing or lies beyond the
   * recording is 0, the mean.
   *
   * @param scalingWindows over how many windows around it to scale, or {@link #WHOLE}
   */
  public float[] inputs(int window, Lags lags, int scalingWindows) {
    Scale scale = whole;
    if (scalingWindows < rows.length) {
      int from = Math.max(0, Math.min(window - scalingWindows / 2, rows.length - scalingWindows));
      scale = new Scale(rows, from, from + scalingWindows);
    }
    float[] inputs = new float[lags.inputs()];
    int first = window - lags.back();
    for (int i = Math.max(0, first); i <= window + lags.forward() && i < rows.length; i++) {
      for (int column = 0; column < Feature.COUNT; column++) {
        inputs[(i - first) * Feature.COUNT + column] = scale.of(rows[i][column], column);
      }
    }
    return inputs;
  }
}
