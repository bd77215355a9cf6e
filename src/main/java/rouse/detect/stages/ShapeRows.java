package rouse.detect.stages;

import static rouse.detect.stages.SpectralMeasures.BANDS;
import static rouse.detect.stages.SpectralMeasures.FIRST_BURST;
import static rouse.detect.stages.SpectralMeasures.FIRST_MARK;
import static rouse.detect.stages.SpectralMeasures.level;

import java.nio.FloatBuffer;
import java.util.Arrays;

/**
 * What the shape trees read: the spectral measures of one epoch, once {@link StageMeans} has taken
 * the gain out. A change here needs a new version of {@link StageModel}.
 */
public final class ShapeRows {
  /** The top band of an EEG tells more of the recorder's filter than of sleep. */
  static final int EEG_BANDS = BANDS - 1;

  /** Up to 18 Hz, which an EOG at 50 Hz still holds. */
  static final int EOG_BANDS = 10;

  /** From 22 Hz, above most of the ECG that a chin lead picks up. */
  static final int FIRST_CHIN_BAND = 11;

  private static final int ROOM = 200;
  static final int WIDTH =
      row(MeasuredLead.NO_SPECTRA, MeasuredLead.NO_SPECTRA, MeasuredLead.NO_SPECTRA).length;

  private ShapeRows() {}

  public static float[] row(float[] eeg, float[] eog, float[] chin) {
    FloatBuffer row = FloatBuffer.allocate(ROOM);
    putBands(row, eeg, EEG_BANDS);
    float delta = level(eeg, 0, 3);
    float theta = level(eeg, 3, 5);
    float alpha = level(eeg, 5, 7);
    float sigma = level(eeg, 7, 9);
    float beta = level(eeg, 10, 13);
    row.put(delta - beta).put(delta - theta).put(theta - beta).put(alpha - theta);
    row.put(sigma - beta).put(sigma - theta).put(sigma - alpha);
    row.put(eeg, FIRST_MARK, eeg.length - FIRST_MARK);
    putBands(row, eog, EOG_BANDS);
    for (int band = 0; band < EOG_BANDS; band += 2) {
      row.put(eog[band] - eeg[band]);
    }
    row.put(level(chin, FIRST_CHIN_BAND, BANDS));
    row.put(chin[BANDS - 1]).put(chin[FIRST_BURST + BANDS - 1]);
    return Arrays.copyOf(row.array(), row.position());
  }

  private static void putBands(FloatBuffer row, float[] measures, int bands) {
    float overall = level(measures, 1, bands - 1);
    for (int band = 0; band < bands; band++) {
      row.put(measures[band]).put(measures[band] - overall).put(measures[FIRST_BURST + band]);
      if (band > 0) {
        row.put(measures[band] - measures[band - 1]);
      }
    }
  }
}
