package rouse.ui.model;

import static rouse.study.Hypnogram.EPOCH_SECONDS;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import rouse.Internal;
import rouse.study.Hypnogram;

/** The page on screen and the current epoch, which always lies on it. */
public final class Viewport {
  private static final List<Double> LENGTHS =
      List.of(1., 2., 5., 10., 15., 20., 30., 60., 120., 300., 600., 1800., 3600., 7200., 14400.);
  private static final double SLACK = 1e-6;

  private final double durationSeconds;
  private final ReadOnlyObjectWrapper<Page> page =
      new ReadOnlyObjectWrapper<>(new Page(0, EPOCH_SECONDS));
  private final ReadOnlyObjectWrapper<Epochs> epochs =
      new ReadOnlyObjectWrapper<>(new Epochs(0, 0));

  Viewport(double durationSeconds) {
    this.durationSeconds = durationSeconds;
  }

  public ReadOnlyObjectProperty<Page> page() {
    return page.getReadOnlyProperty();
  }

  public ReadOnlyObjectProperty<Epochs> epochs() {
    return epochs.getReadOnlyProperty();
  }

  public int epochCount() {
    return Hypnogram.epochsIn(durationSeconds);
  }

  /** The page lengths on offer, ending with the whole recording. */
  public List<Double> lengths() {
    return Stream.concat(LENGTHS.stream().filter(s -> s < longest()), Stream.of(longest()))
        .toList();
  }

  /** The start of the last page when pages are counted from the first sample. */
  public double lastStartSeconds() {
    return lastStart(page.get().seconds());
  }

  public void show(double startSeconds, double seconds) {
    double length = Math.max(1, Math.min(seconds, longest()));
    Page shown = new Page(Math.max(0, Math.min(startSeconds, lastStart(length))), length);
    int epoch =
        clamp(Hypnogram.epochAt(shown.startSeconds() + Math.min(length, EPOCH_SECONDS) / 2));
    epochs.set(new Epochs(epoch, epoch));
    page.set(shown);
  }

  public void moveTo(double startSeconds) {
    show(startSeconds, page.get().seconds());
  }

  /** Puts a time in the middle of the page, and makes its epoch the current one. */
  public void centreOn(double time, double seconds) {
    show(time - seconds / 2, seconds);
    int epoch = clamp(Hypnogram.epochAt(time));
    epochs.set(new Epochs(epoch, epoch));
  }

  /** Shows the page, of those counted from the first sample, that holds a time. */
  public void goTo(double time) {
    showPageOf(time, page.get().seconds());
  }

  /** Turns pages, first falling back into step with the epochs after a free scroll. */
  public void turn(int pages) {
    Page now = page.get();
    double index = now.startSeconds() / now.seconds();
    double inStep = pages > 0 ? Math.floor(index + SLACK) : Math.ceil(index - SLACK);
    moveTo((inStep + pages) * now.seconds());
  }

  /** Changes the page length around the current epoch. */
  public void setLength(double seconds) {
    double epochStart = Hypnogram.startSeconds(epochs.get().current());
    boolean withinEpoch = seconds < EPOCH_SECONDS && page.get().seconds() <= EPOCH_SECONDS;
    showPageOf(withinEpoch ? page.get().startSeconds() : epochStart, Math.min(seconds, longest()));
  }

  /** Selects epochs, turning to the page of the current one unless that is wholly in view. */
  public void select(int anchor, int current) {
    double start = Hypnogram.startSeconds(clamp(current));
    if (!page.get().contains(start + SLACK)
        || !page.get().contains(start + EPOCH_SECONDS - SLACK)) {
      goTo(start);
    }
    mark(anchor, current);
  }

  /** Selects epochs and leaves the page where it is. */
  public void mark(int anchor, int current) {
    epochs.set(new Epochs(clamp(anchor), clamp(current)));
  }

  /** Shows the page of this length, counted from the first sample, that holds a time. */
  @Internal
  public void showPageOf(double time, double seconds) {
    show(Math.floor(time / seconds + SLACK) * seconds, seconds);
    mark(Hypnogram.epochAt(time), Hypnogram.epochAt(time));
  }

  private double longest() {
    return Math.max(durationSeconds, EPOCH_SECONDS);
  }

  private double lastStart(double seconds) {
    return Math.max(0, Math.ceil(durationSeconds / seconds - SLACK) - 1) * seconds;
  }

  private int clamp(int epoch) {
    return Math.max(0, Math.min(epoch, epochCount() - 1));
  }
}
