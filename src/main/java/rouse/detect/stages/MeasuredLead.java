package rouse.detect.stages;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import rouse.study.ChannelKind;

/**
 * A trace reduced to a few numbers for each epoch. They are NaN where it is flat or missing. The
 * arrays are not copied, and nobody writes to them.
 *
 * @param waves the {@link WaveMeasures}
 * @param spectra the {@link SpectralMeasures}; NaN throughout for a lead that came as a table
 */
@SuppressWarnings("ArrayRecordComponent")
public record MeasuredLead(String label, ChannelKind kind, float[][] waves, float[][] spectra) {
  static final float[] NO_WAVES = missing(WaveMeasures.NAMES.size());
  static final float[] NO_SPECTRA = missing(SpectralMeasures.COUNT);

  /** A lead of which only the wave measures are known. */
  public static MeasuredLead ofTable(String label, ChannelKind kind, float[][] waves) {
    float[][] spectra = new float[waves.length][];
    Arrays.fill(spectra, NO_SPECTRA);
    return new MeasuredLead(label, kind, waves, spectra)
        .only(epoch -> waves[epoch][WaveMeasures.SD] > 0);
  }

  /** Stands for a lead that the recording lacks. */
  public static MeasuredLead absent(ChannelKind kind, int epochs) {
    float[][] waves = new float[epochs][];
    Arrays.fill(waves, NO_WAVES);
    return ofTable("", kind, waves);
  }

  /** One after the other. */
  public static MeasuredLead joined(List<MeasuredLead> parts) {
    return new MeasuredLead(
        parts.get(0).label,
        parts.get(0).kind,
        parts.stream().flatMap(part -> Arrays.stream(part.waves)).toArray(float[][]::new),
        parts.stream().flatMap(part -> Arrays.stream(part.spectra)).toArray(float[][]::new));
  }

  public int epochs() {
    return waves.length;
  }

  public boolean has(int epoch) {
    return !Float.isNaN(waves[epoch][0]);
  }

  public boolean hasSpectra(int epoch) {
    return !Float.isNaN(spectra[epoch][0]);
  }

  /** The epochs that it has. */
  public IntStream measured() {
    return IntStream.range(0, epochs()).filter(this::has);
  }

  /** These epochs in this order; a negative number makes a missing epoch. */
  public MeasuredLead at(int[] epochs) {
    return new MeasuredLead(
        label,
        kind,
        Arrays.stream(epochs).mapToObj(e -> e < 0 ? NO_WAVES : waves[e]).toArray(float[][]::new),
        Arrays.stream(epochs)
            .mapToObj(e -> e < 0 ? NO_SPECTRA : spectra[e])
            .toArray(float[][]::new));
  }

  MeasuredLead only(IntPredicate kept) {
    return at(IntStream.range(0, epochs()).map(epoch -> kept.test(epoch) ? epoch : -1).toArray());
  }

  private static float[] missing(int count) {
    float[] values = new float[count];
    Arrays.fill(values, Float.NaN);
    return values;
  }
}
