package rouse.study.montage;

import rouse.study.ChannelKind;

/**
 * How values map to a row.
 *
 * @param centre the value on the row's middle line
 * @param unitsPerRow the range that fills the row's height
 */
public record Scale(double centre, double unitsPerRow) {
  private static final double[] STEPS = {1, 1.5, 2, 3, 5, 7, 10};
  private static final double SLOW_HZ = 20;

  /**
   * The laboratory's usual sensitivity where the signal is a believable voltage, so that nights
   * look alike; otherwise one that fits the signal.
   */
  public static Scale fitting(FilteredTrace trace) {
    Derivation signal = trace.derivation();
    ChannelKind kind = trace.kind();
    boolean swings = trace.filters().removesOffsetAt(signal.rateHz());
    boolean slow = kind.isBreathing() || kind.isLevel() || signal.rateHz() < SLOW_HZ;
    // A temperature or a position wanders over the night, and must stay in its row all the same.
    Survey.Range usual =
        slow && !swings && kind != ChannelKind.SPO2
            ? Survey.wholeRange(signal, 30)
            : Survey.usualRange(signal, trace.filters().at(signal.rateHz()), slow ? 30 : 4);
    if (kind == ChannelKind.SPO2 && usual.high() > 50 && usual.high() <= 101) {
      return usual.low() >= 88 ? new Scale(90, 20) : new Scale(85, 30);
    }
    // A muscle at a slow rate is stored as its envelope.
    boolean muscle = !slow && (kind == ChannelKind.CHIN || kind == ChannelKind.LEG);
    boolean brain = kind == ChannelKind.EEG || kind == ChannelKind.EOG;
    double centre = swings && (muscle || brain) ? 0 : (usual.low() + usual.high()) / 2;
    if (signal.unit().equals(Derivation.MICROVOLTS) && (muscle || brain)) {
      double standard = brain ? 150 : 100;
      if (usual.span() == 0 || (usual.span() > (brain ? 5 : 0.5) && usual.span() < 3 * standard)) {
        return new Scale(centre, standard);
      }
    }
    double room =
        kind == ChannelKind.ECG ? 1 : muscle || (swings && kind == ChannelKind.SNORE) ? 4 : 1.3;
    return new Scale(centre, usual.span() > 0 ? stepAbove(usual.span() * room) : 100);
  }

  /** Another sensitivity about the same middle; for SpO2, under the same top. */
  public Scale withUnitsPerRow(double units, ChannelKind kind) {
    return new Scale(kind == ChannelKind.SPO2 ? centre + (unitsPerRow - units) / 2 : centre, units);
  }

  /** The next round sensitivity over a value. */
  public static double stepAbove(double value) {
    double decade = Math.pow(10, Math.floor(Math.log10(value * 1.001)));
    for (double step : STEPS) {
      if (step * decade > value * 1.001) {
        return step * decade;
      }
    }
    return 10 * decade;
  }

  /** The next round sensitivity under a value. */
  public static double stepBelow(double value) {
    double below = value / 20;
    while (stepAbove(below) < value * 0.999) {
      below = stepAbove(below);
    }
    return below;
  }
}
