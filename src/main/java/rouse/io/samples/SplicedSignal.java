package rouse.io.samples;

import java.util.Arrays;
import java.util.List;
import rouse.study.Signal;

/** Stretches of other signals, each at its place on one time grid, with NaN between them. */
public final class SplicedSignal implements Signal {
  /** The {@code count} samples of a source from {@code sourceFirst}, placed at {@code first}. */
  public record Piece(long first, long count, Signal source, long sourceFirst) {
    long end() {
      return first + count;
    }
  }

  private final double rateHz;
  private final long length;
  private final List<Piece> pieces;

  /** The pieces are in time order and do not overlap. */
  public SplicedSignal(double rateHz, long length, List<Piece> pieces) {
    this.rateHz = rateHz;
    this.length = length;
    this.pieces = List.copyOf(pieces);
  }

  /** The length of any signal without its gaps. */
  public static long recordedSamples(Signal signal) {
    return signal instanceof SplicedSignal spliced
        ? spliced.pieces.stream().mapToLong(Piece::count).sum()
        : signal.length();
  }

  @Override
  public double rateHz() {
    return rateHz;
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public double[] read(long first, int count) {
    double[] out = new double[count];
    Arrays.fill(out, Double.NaN);
    for (Piece piece : pieces.subList(firstEndingAfter(first), pieces.size())) {
      long from = Math.max(first, piece.first);
      if (from >= first + count) {
        break;
      }
      int shared = (int) (Math.min(first + count, piece.end()) - from);
      double[] samples = piece.source.read(piece.sourceFirst + from - piece.first, shared);
      System.arraycopy(samples, 0, out, (int) (from - first), shared);
    }
    return out;
  }

  @Override
  public boolean mayHaveSamples(double fromSeconds, double toSeconds) {
    int next = firstEndingAfter((long) Math.floor(fromSeconds * rateHz));
    return next < pieces.size() && pieces.get(next).first <= Math.ceil(toSeconds * rateHz);
  }

  private int firstEndingAfter(long sample) {
    int low = 0;
    int high = pieces.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (pieces.get(middle).end() > sample) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
