package rouse.ui.model;

import rouse.hrv.plots.MapPanels;
import rouse.signal.CohenDistribution;
import rouse.signal.Kernel;

/** What the sliders set of a {@link CohenDistribution}, whatever its kernel. */
public record Smoothing(int timeWindow, int lagWindow, double sigma) {
  private static final CohenDistribution STANDARD = CohenDistribution.standard(Kernel.SPWVD);

  public static final Smoothing PAPER =
      new Smoothing(STANDARD.timeWindow(), STANDARD.lagWindow(), STANDARD.sigma());

  /** The longest lag window of which every lag is used. */
  public static final int LONGEST_LAG_WINDOW = STANDARD.bins() - 1;

  public CohenDistribution with(Kernel kernel) {
    return new CohenDistribution(kernel, STANDARD.bins(), timeWindow, lagWindow, sigma);
  }

  /** In words, for a series at this rate. */
  public String describe(double rateHz) {
    return MapPanels.describe(with(Kernel.SPWVD), rateHz);
  }
}
