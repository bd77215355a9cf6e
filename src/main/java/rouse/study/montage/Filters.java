package rouse.study.montage;

import rouse.signal.ZeroPhaseFilter;
import rouse.study.ChannelKind;

/** The display filters of a trace. A frequency of 0 turns its filter off. */
public record Filters(double highPassHz, double lowPassHz, double notchHz) {
  public static final Filters NONE = new Filters(0, 0, 0);

  /** A slower filter would need hours of signal on each side of a page. */
  private static final double LOWEST_EDGE_HZ = 0.01;

  private static final double LOWEST_NOTCH_HZ = 1;

  public Filters {
    highPassHz = usable(highPassHz, LOWEST_EDGE_HZ);
    lowPassHz = usable(lowPassHz, LOWEST_EDGE_HZ);
    notchHz = usable(notchHz, LOWEST_NOTCH_HZ);
  }

  /** The AASM's recommended settings. */
  static Filters standard(ChannelKind kind, double mainsHz) {
    return switch (kind) {
      case EEG, EOG -> new Filters(0.3, 35, mainsHz);
      case CHIN, LEG, SNORE -> new Filters(10, 100, mainsHz);
      case ECG -> new Filters(0.3, 70, mainsHz);
      case FLOW, EFFORT -> new Filters(0.1, 15, 0);
      case SPO2, PRESSURE, OTHER -> NONE;
    };
  }

  public ZeroPhaseFilter at(double rateHz) {
    return ZeroPhaseFilter.at(rateHz).highPass(highPassHz, 2).lowPass(lowPassHz, 2).notch(notchHz);
  }

  /** Whether the high-pass is on, and is not skipped at this rate. */
  boolean removesOffsetAt(double rateHz) {
    return ZeroPhaseFilter.at(rateHz).highPass(highPassHz, 2).settlingSamples() > 0;
  }

  private static double usable(double hz, double lowestHz) {
    return Double.isFinite(hz) && hz > 0 ? Math.max(hz, lowestHz) : 0;
  }
}
