package rouse.detect;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import rouse.Internal;

/**
 * What a rule finds in a night's signals. The night is searched in fixed blocks, each once and only
 * when needed, so no result depends on the span that is asked for, and an edit reads no signal.
 */
@Internal
public final class Findings<T> {
  private static final int BLOCK_SECONDS = 1200;

  private final double durationSeconds;
  private final Search<T> search;
  private final ToDoubleFunction<T> onsetSeconds;
  private final Map<Integer, Block> blocks = new ConcurrentHashMap<>();

  /** Returns, by time, at least all that starts in a span. */
  public interface Search<T> {
    List<T> in(int fromSecond, int toSecond);
  }

  public Findings(double durationSeconds, Search<T> search, ToDoubleFunction<T> onsetSeconds) {
    this.durationSeconds = durationSeconds;
    this.search = search;
    this.onsetSeconds = onsetSeconds;
  }

  /** What starts in a span, by time. */
  public List<T> startingIn(double fromSeconds, double toSeconds) {
    int first = (int) (Math.max(0, fromSeconds) / BLOCK_SECONDS);
    int end = (int) Math.ceil(Math.min(durationSeconds, toSeconds) / BLOCK_SECONDS);
    return IntStream.range(first, end)
        .mapToObj(index -> blocks.computeIfAbsent(index, Block::new))
        .flatMap(block -> within(block.found(), fromSeconds, toSeconds).stream())
        .toList();
  }

  private List<T> within(List<T> found, double fromSeconds, double toSeconds) {
    return found.stream()
        .filter(one -> onsetSeconds.applyAsDouble(one) >= fromSeconds)
        .filter(one -> onsetSeconds.applyAsDouble(one) < toSeconds)
        .toList();
  }

  /** It has a lock of its own, so that other threads can search other blocks meanwhile. */
  private final class Block {
    private final int fromSecond;
    private List<T> found = List.of();
    private boolean searched;

    Block(int index) {
      fromSecond = index * BLOCK_SECONDS;
    }

    synchronized List<T> found() {
      if (!searched) {
        int toSecond = Math.min(Detection.secondsIn(durationSeconds), fromSecond + BLOCK_SECONDS);
        found = within(search.in(fromSecond, toSecond), fromSecond, toSecond);
        searched = true;
      }
      return found;
    }
  }
}
