package rouse.detect.hrv;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import rouse.detect.Detection;
import rouse.heart.BeatDetector;
import rouse.heart.CorrectedEcg;
import rouse.heart.EcgLead;
import rouse.heart.FoundBeats;
import rouse.heart.RrSeries;
import rouse.study.Channel;
import rouse.study.MissingChannelException;
import rouse.study.Recording;

/** The beats of a recording, found as they are needed and only once. Any thread may use it. */
public final class Heartbeats {
  /** One block of the beat detector. */
  private static final int SEARCH_SECONDS = 240;

  /** A beat is judged by its neighbours. */
  private static final int MARGIN_SECONDS = Intervals.MARGIN_SECONDS + 60;

  final Channel lead;
  final int seconds;

  private final Map<Integer, FoundBeats> found = new ConcurrentHashMap<>();

  private Heartbeats(Channel lead, int seconds) {
    this.lead = lead;
    this.seconds = seconds;
  }

  /** Chooses the lead; the search comes later. */
  public static Heartbeats of(Recording recording) throws MissingChannelException {
    Optional<Channel> best = EcgLead.best(recording, "");
    Channel lead = best.isPresent() ? best.get() : EcgLead.of(recording, null);
    Optional<String> error = BeatDetector.rateError(lead.signal().rateHz());
    if (error.isPresent()) {
      throw new MissingChannelException(error.get());
    }
    return new Heartbeats(lead, Detection.secondsIn(recording.durationSeconds()));
  }

  /** For the block that starts at a multiple of {@link Intervals#BLOCK_SECONDS}. */
  public Intervals block(int fromSecond) {
    int toSecond = Math.min(seconds, fromSecond + Intervals.BLOCK_SECONDS);
    int first = Math.max(0, fromSecond - MARGIN_SECONDS) / SEARCH_SECONDS;
    int last = Math.min(seconds, toSecond + MARGIN_SECONDS) / SEARCH_SECONDS;
    List<FoundBeats> parts = IntStream.rangeClosed(first, last).mapToObj(this::search).toList();
    RrSeries series = RrSeries.of(FoundBeats.joining(parts), CorrectedEcg.marksOf(lead.signal()));
    return new Intervals(series, fromSecond, toSecond);
  }

  private FoundBeats search(int part) {
    double from = (double) part * SEARCH_SECONDS;
    return found.computeIfAbsent(
        part, unused -> FoundBeats.in(lead.signal(), from, from + SEARCH_SECONDS));
  }
}
