package rouse.detect.spectral;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rouse.detect.Detection;

/**
 * The one pass over a recording that scaling needs, made when its result is first wanted. Threads
 * that want it meanwhile share the work. A block that fails is tried again by the next caller.
 */
final class WholeNightPass {
  /** The beat detector goes through some minutes beyond each end, so blocks are long. */
  private static final int BLOCK_SECONDS = 3600;

  private final List<Block> blocks;
  private volatile @Nullable Windows result;

  WholeNightPass(Leads leads, double durationSeconds) {
    int seconds = Detection.secondsIn(durationSeconds);
    WindowRows extractor = new WindowRows(leads);
    blocks =
        IntStream.iterate(0, from -> from < seconds, from -> from + BLOCK_SECONDS)
            .mapToObj(from -> new Block(extractor, from, Math.min(seconds, from + BLOCK_SECONDS)))
            .toList();
  }

  Windows result() {
    Windows known = result;
    if (known != null) {
      return known;
    }
    blocks.forEach(Block::computeUnlessTaken);
    synchronized (this) {
      if (result == null) {
        result =
            new Windows(
                blocks.stream().map(Block::rows).flatMap(Arrays::stream).toArray(float[][]::new));
      }
      return Objects.requireNonNull(result);
    }
  }

  private static final class Block {
    private final ReentrantLock lock = new ReentrantLock();
    private final WindowRows extractor;
    private final int fromSecond;
    private final int toSecond;
    private float @Nullable [][] rows;

    Block(WindowRows extractor, int fromSecond, int toSecond) {
      this.extractor = extractor;
      this.fromSecond = fromSecond;
      this.toSecond = toSecond;
    }

    void computeUnlessTaken() {
      if (lock.tryLock()) {
        try {
          rows();
        } finally {
          lock.unlock();
        }
      }
    }

    float[][] rows() {
      lock.lock();
      try {
        if (rows == null) {
          rows = extractor.rows(fromSecond, toSecond);
        }
        return rows;
      } finally {
        lock.unlock();
      }
    }
  }
}
