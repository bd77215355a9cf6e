package rouse.detect.stages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import rouse.detect.Detection;
import rouse.detect.UnfilteredTrace;
import rouse.study.ChannelKind;
import rouse.study.Hypnogram;
import rouse.study.MissingChannelException;
import rouse.study.Recording;
import rouse.study.montage.Site;
import rouse.study.montage.Survey;

/** Chooses a recording's leads, and measures each stretch once. Any thread may use it. */
public final class NightReader {
  private static final int BLOCK_SECONDS = Detection.STRETCH_SECONDS;
  private static final int BLOCK_EPOCHS = Hypnogram.epochsIn(BLOCK_SECONDS);
  private static final int MOST_EEG_LEADS = 3;
  private static final List<Site> BEST_SITES = List.of(Site.CENTRAL, Site.FRONTAL);

  /** A little under 100 and 50 Hz, for recorders whose clocks are given exactly. */
  private static final double SLOWEST_RATE_HZ = 99;

  private static final double SLOWEST_EOG_RATE_HZ = 49;
  private static final double FASTEST_RATE_HZ = 20_000;

  private final List<LeadReader> leads;
  private final List<Lazy<List<MeasuredLead>>> blocks;

  private NightReader(List<LeadReader> leads, int epochs) {
    this.leads = List.copyOf(leads);
    blocks =
        IntStream.iterate(0, first -> first < epochs, first -> first + BLOCK_EPOCHS)
            .mapToObj(first -> new Lazy<>(() -> read(first, epochs)))
            .toList();
  }

  /** Takes the leads from the standard montage, so that single electrodes get their references. */
  public static NightReader of(Recording recording) throws MissingChannelException {
    List<UnfilteredTrace> traces = UnfilteredTrace.standard(recording);
    List<LeadReader> leads =
        new ArrayList<>(best(traces, ChannelKind.EEG, SLOWEST_RATE_HZ, MOST_EEG_LEADS));
    if (leads.isEmpty()) {
      throw new MissingChannelException(
          "staging needs an EEG channel sampled at 100 Hz or more, and there is none");
    }
    leads.addAll(best(traces, ChannelKind.EOG, SLOWEST_EOG_RATE_HZ, 1));
    leads.addAll(best(traces, ChannelKind.CHIN, SLOWEST_RATE_HZ, 1));
    return new NightReader(leads, Math.max(1, Hypnogram.epochsIn(recording.durationSeconds())));
  }

  /** The EEG leads come first. */
  public List<LeadReader> leads() {
    return leads;
  }

  /** Measures whatever has not been measured yet. */
  public MeasuredNight whole() {
    return MeasuredNight.of(
        IntStream.range(0, leads.size())
            .mapToObj(lead -> blocks.stream().map(block -> block.get().get(lead)).toList())
            .map(MeasuredLead::joined)
            .map(LeadChecks::withoutSilence)
            .toList());
  }

  void readAhead(int fromSecond, int toSecond) {
    int end = Math.min(blocks.size(), (toSecond + BLOCK_SECONDS - 1) / BLOCK_SECONDS);
    for (int block = Math.max(0, fromSecond / BLOCK_SECONDS); block < end; block++) {
      blocks.get(block).get();
    }
  }

  private List<MeasuredLead> read(int firstEpoch, int epochs) {
    int count = Math.min(BLOCK_EPOCHS, epochs - firstEpoch);
    int fromSecond = (int) Hypnogram.startSeconds(firstEpoch);
    return leads.stream().map(lead -> lead.read(fromSecond, count)).toList();
  }

  private static List<LeadReader> best(
      List<UnfilteredTrace> traces, ChannelKind kind, double slowestRateHz, int most) {
    List<UnfilteredTrace> fit =
        traces.stream()
            .filter(trace -> trace.kind() == kind && trace.isFastEnough(slowestRateHz))
            .filter(trace -> trace.signal().rateHz() <= FASTEST_RATE_HZ)
            .toList();
    List<UnfilteredTrace> flat =
        fit.size() <= most
            ? List.of()
            : fit.stream().filter(trace -> !Survey.isAlive(trace.signal())).toList();
    return fit.stream()
        .sorted(
            Comparator.<UnfilteredTrace, Boolean>comparing(flat::contains)
                .thenComparingInt(NightReader::rank))
        .limit(most)
        .map(trace -> new LeadReader(trace.label(), kind, trace.signal()))
        .toList();
  }

  private static int rank(UnfilteredTrace trace) {
    int index = BEST_SITES.indexOf(Site.of(trace.trace()));
    return index < 0 ? BEST_SITES.size() : index;
  }
}
