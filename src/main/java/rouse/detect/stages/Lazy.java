package rouse.detect.stages;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that the first thread to ask works out, while others wait. A failure is not kept. */
final class Lazy<T> {
  private final Supplier<T> work;
  private volatile @Nullable T value;

  Lazy(Supplier<T> work) {
    this.work = work;
  }

  synchronized T get() {
    T known = value;
    if (known == null) {
      known = work.get();
      value = known;
    }
    return known;
  }

  /** Never waits. */
  Optional<T> ifDone() {
    return Optional.ofNullable(value);
  }
}
