package rouse.ui.service;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import rouse.signal.Envelope;
import rouse.study.Recording;
import rouse.study.montage.Derivation;
import rouse.study.montage.FilteredTrace;
import rouse.study.montage.Flaw;
import rouse.study.montage.Scale;
import rouse.study.montage.Trace;
import rouse.ui.model.Frame;
import rouse.ui.model.Lane;
import rouse.ui.model.Night;
import rouse.ui.model.Page;
import rouse.ui.model.Preferences;
import rouse.ui.model.Screen;

/** Reads, filters and reduces the traces of whichever page is wanted, into the night's frame. */
final class PageService {
  /** Single waves are drawn from three columns a pixel, which antialiases their steep flanks. */
  private static final int COLUMNS_PER_PIXEL = 3;

  private static final double DENSE_SAMPLES_PER_PIXEL = 10;

  /** A page of more samples than this waits for the summaries. */
  private static final long MOST_SAMPLES = 8_000_000;

  /** Lets the first page be read while the window is still being laid out. */
  private static final Screen GUESSED_SCREEN = new Screen(1200, 24);

  private record Row(int index, Trace trace, TraceSource source) {}

  private final Night night;
  private final Preferences preferences;
  private final Consumer<UncheckedIOException> onFailure;
  private final TraceSummaries summaries;
  private final Latest<Frame> frames;
  private final Subscription subscription;
  private final TraceBlocks blocks = new TraceBlocks();

  private List<Row> rows = List.of();
  private volatile double focusSeconds;

  PageService(
      Night night,
      Preferences preferences,
      Background background,
      Consumer<UncheckedIOException> onFailure) {
    this.night = night;
    this.preferences = preferences;
    this.onFailure = onFailure;
    summaries = new TraceSummaries(background, night.durationSeconds(), () -> focusSeconds);
    frames =
        new Latest<>(
            "rouse-page", frame -> night.display.frame.set(Optional.of(frame)), this::fail);
    subscription =
        Subscription.combine(
            night.montage.subscribe(montage -> remount()),
            night.viewport.page().subscribe((before, now) -> request()),
            night.display.screen.subscribe((before, now) -> request()),
            night.display.firstRow.subscribe((before, now) -> request()),
            preferences.breathingPane.subscribe((before, now) -> request()),
            preferences.breathingSeconds.subscribe((before, now) -> request()));
  }

  void close() {
    subscription.unsubscribe();
    frames.close();
  }

  /** The old page's traces must not stand under the new page's name. */
  private void fail(UncheckedIOException failure) {
    night.display.frame.set(Optional.of(new Frame(night.viewport.page().get(), List.of(), true)));
    onFailure.accept(failure);
  }

  private void remount() {
    Recording recording = night.recording();
    Map<FilteredTrace, TraceSource> known = new HashMap<>();
    rows.forEach(row -> known.put(row.source.trace, row.source));
    List<Row> mounted = new ArrayList<>();
    for (Trace trace : night.montage.get().traces()) {
      Derivation derivation = Derivation.of(trace, recording).orElseThrow();
      FilteredTrace filtered = new FilteredTrace(derivation, trace.kind(), trace.filters());
      mounted.add(
          new Row(mounted.size(), trace, known.computeIfAbsent(filtered, TraceSource::new)));
    }
    rows = List.copyOf(mounted);
    summaries.keep(rows.stream().map(Row::source).toList(), this::requestIfIncomplete, onFailure);
    request();
  }

  private void requestIfIncomplete() {
    if (!night.display.frame.get().map(Frame::complete).orElse(false)) {
      request();
    }
  }

  private void request() {
    Screen screen =
        night.display.screen.get().widthPixels() > 0 ? night.display.screen.get() : GUESSED_SCREEN;
    Page page = night.viewport.page().get();
    focusSeconds = page.startSeconds();
    int first = Math.max(0, Math.min(night.display.firstRow.get(), rows.size() - screen.rows()));
    List<Row> visible = rows.subList(first, Math.min(rows.size(), first + screen.rows()));
    Page slow = breathingPage(page);
    frames.request(() -> frame(visible, page, slow, screen.widthPixels()));
  }

  private Page breathingPage(Page page) {
    double seconds = Math.min(preferences.breathingSeconds.get(), night.durationSeconds());
    if (!preferences.breathingPane.get() || seconds <= page.seconds()) {
      return page;
    }
    double latest = Math.max(night.durationSeconds(), page.endSeconds()) - seconds;
    return new Page(Math.max(0, Math.min(page.middleSeconds() - seconds / 2, latest)), seconds);
  }

  private Frame frame(List<Row> visible, Page page, Page slow, int width) {
    List<Lane> lanes = new ArrayList<>();
    boolean complete = true;
    for (Row row : visible) {
      Page shown = row.trace.isSlow() ? slow : page;
      double samples = shown.seconds() * row.source.rateHz();
      TraceSummary summary = row.source.summary().orElse(null);
      boolean tooFine = summary != null && !summary.pyramid().resolves(samples / width);
      if (summary != null && !tooFine && summary.covers(shown)) {
        lanes.add(summarised(row, summary, shown, width));
      } else if (tooFine || samples * visible.size() <= MOST_SAMPLES) {
        lanes.add(sampled(row, shown, width));
      } else {
        complete = false;
        lanes.add(
            summary == null ? blank(row, shown, width) : summarised(row, summary, shown, width));
      }
    }
    blocks.endPage();
    return new Frame(page, lanes, complete);
  }

  private Lane summarised(Row row, TraceSummary summary, Page page, int width) {
    double rateHz = row.source.rateHz();
    Envelope envelope =
        summary
            .pyramid()
            .envelope(page.startSeconds() * rateHz, page.seconds() * rateHz / width, width);
    return lane(row, page, envelope, summary.flaws(page), null);
  }

  private Lane sampled(Row row, Page page, int width) {
    double rateHz = row.source.rateHz();
    double start = page.startSeconds() * rateHz;
    double samples = page.seconds() * rateHz;
    long first = (long) start;
    FilteredTrace.Stretch stretch = blocks.read(row.source, first, (int) samples + 3);
    int columns = samples / width > DENSE_SAMPLES_PER_PIXEL ? width : width * COLUMNS_PER_PIXEL;
    Envelope envelope = Envelope.of(stretch.samples(), start - first, samples / columns, columns);
    return lane(row, page, envelope, stretch.flaws(), stretch);
  }

  private Lane blank(Row row, Page page, int width) {
    return lane(row, page, Envelope.of(new float[0], 0, 1, width), List.of(), null);
  }

  private Lane lane(
      Row row,
      Page page,
      Envelope envelope,
      List<Flaw> flaws,
      FilteredTrace.@Nullable Stretch samples) {
    Scale fitted = row.source.fittedScale();
    double chosen = row.trace.unitsPerRow();
    Derivation derivation = row.source.trace.derivation();
    Scale scale = chosen > 0 ? fitted.withUnitsPerRow(chosen, row.trace.kind()) : fitted;
    return new Lane(
        row.index,
        row.trace,
        derivation.unit(),
        derivation.rateHz(),
        scale,
        page,
        envelope,
        flaws,
        samples);
  }
}
