package rouse.ui.service;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import rouse.signal.MinMaxPyramid;
import rouse.study.Signal;
import rouse.study.montage.FilteredTrace;
import rouse.study.montage.Flaw;
import rouse.ui.model.Page;

/** The extremes and flaws of one filtered trace over the whole night, built tile by tile. */
final class TraceSummary {
  static final int TILE_SECONDS = 300;

  private static final int MOST_TILE_SAMPLES = 1 << 18;

  private final FilteredTrace trace;
  private final MinMaxPyramid pyramid;
  private final int tileSamples;
  private final ConcurrentNavigableMap<Integer, List<Flaw>> flawsByTile =
      new ConcurrentSkipListMap<>();

  TraceSummary(FilteredTrace trace, int bucketSamples) {
    this.trace = trace;
    pyramid = new MinMaxPyramid(trace.derivation().length(), bucketSamples);
    double samples = Math.min(MOST_TILE_SAMPLES, TILE_SECONDS * trace.derivation().rateHz());
    tileSamples = (int) Math.ceil(samples / bucketSamples) * bucketSamples;
  }

  MinMaxPyramid pyramid() {
    return pyramid;
  }

  void build(Page stretch) {
    for (int tile = tileAt(stretch.startSeconds()); tile <= tileAt(stretch.endSeconds()); tile++) {
      if (!flawsByTile.containsKey(tile)) {
        flawsByTile.put(tile, fill((long) tile * tileSamples));
      }
    }
  }

  private List<Flaw> fill(long firstSample) {
    Signal signal = trace.derivation();
    double from = firstSample / signal.rateHz();
    double to = (firstSample + tileSamples) / signal.rateHz();
    if (!signal.mayHaveSamples(from, to)) {
      return List.of(new Flaw(Flaw.Kind.MISSING, from, to));
    }
    FilteredTrace.Stretch filtered = trace.read(firstSample, tileSamples);
    pyramid.put(filtered.firstSample(), filtered.samples());
    return filtered.flaws();
  }

  boolean covers(Page page) {
    return built(page).size() == tileAt(page.endSeconds()) - tileAt(page.startSeconds()) + 1;
  }

  List<Flaw> flaws(Page page) {
    List<Flaw> flaws = new ArrayList<>();
    built(page).values().forEach(flaws::addAll);
    return flaws;
  }

  private ConcurrentNavigableMap<Integer, List<Flaw>> built(Page page) {
    return flawsByTile.subMap(tileAt(page.startSeconds()), true, tileAt(page.endSeconds()), true);
  }

  private int tileAt(double seconds) {
    double sample =
        Math.min(seconds * trace.derivation().rateHz(), trace.derivation().length() - 1.0);
    return (int) (Math.max(0, sample) / tileSamples);
  }
}
