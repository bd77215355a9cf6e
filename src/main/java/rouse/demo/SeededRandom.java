package rouse.demo;

import java.util.List;

/**
 * SplitMix64 random numbers (Steele, Lea and Flood 2014). Unlike the JDK's generators, the sequence
 * can be entered at any position, and no release of Java can change it.
 *
 * <p>{@link #fork} and {@link #at} depend on the seed alone and are safe on any thread; the other
 * methods move on through the sequence.
 */
final class SeededRandom {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private final long seed;
  private long position;

  SeededRandom(long seed) {
    this.seed = mix(seed + GOLDEN_GAMMA);
  }

  SeededRandom fork(long index) {
    return new SeededRandom(seed ^ mix(index));
  }

  SeededRandom fork(String purpose) {
    return fork(purpose.hashCode());
  }

  /** The number at a position of the sequence, from 0 up to 1. */
  double at(long index) {
    return (mix(seed + index * GOLDEN_GAMMA) >>> 11) * 0x1p-53;
  }

  double between(double low, double high) {
    return low + (high - low) * at(position++);
  }

  /** Most often near {@code low}; the median lies a quarter of the way up. */
  double skewed(double low, double high) {
    double uniform = between(0, 1);
    return low + (high - low) * uniform * uniform;
  }

  /** A factor within {@code spread} of 1. */
  double jitter(double spread) {
    return between(1 - spread, 1 + spread);
  }

  /** A whole number, either limit included. */
  int count(int fewest, int most) {
    return (int) between(fewest, most + 1);
  }

  boolean chance(double probability) {
    return between(0, 1) < probability;
  }

  int sign() {
    return chance(0.5) ? 1 : -1;
  }

  /** Removes one of the cards and returns it. */
  <T> T drawFrom(List<T> cards) {
    return cards.remove(count(0, cards.size() - 1));
  }

  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
