package rouse.ui.service;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rouse.Internal;
import rouse.heart.Stretch;
import rouse.hrv.plots.CloseUp;
import rouse.hrv.plots.CloseUpReader;
import rouse.hrv.plots.RrExcerpt;
import rouse.hrv.plots.Strip;
import rouse.study.Recording;
import rouse.ui.model.Beats;
import rouse.ui.model.Excerpt;
import rouse.ui.model.HeartMap;
import rouse.ui.model.Hue;
import rouse.ui.model.Page;

/** Reads excerpts, on one thread. It keeps the last, so that a slider costs only its maps. */
public final class ExcerptReader {
  private record Kept(Excerpt.Subject subject, CloseUp closeUp) {}

  private final CloseUpReader reader;
  private @Nullable Kept last;

  public ExcerptReader(Recording recording, double mainsHz) {
    reader = new CloseUpReader(recording, mainsHz);
  }

  /** Throws {@link java.io.UncheckedIOException} if the recording can no longer be read. */
  public Excerpt read(Excerpt.Subject subject) {
    CloseUp read = closeUp(subject);
    return new Excerpt(
        subject,
        strips(read.strips()),
        strips(read.rr().strips()),
        read.mapped(),
        read.rr().leftOut(),
        read.notes());
  }

  /** The same as a figure takes it. */
  @Internal
  public CloseUp closeUp(Excerpt.Subject subject) {
    if (last == null || !last.subject.equals(subject)) {
      CloseUp.Subject wanted =
          new CloseUp.Subject(
              stretch(subject.span()),
              stretch(subject.marked()),
              subject.heart().isPresent(),
              subject.eeg(),
              subject.analytic());
      last = new Kept(subject, reader.read(wanted, intervals(subject)));
    }
    return last.closeUp;
  }

  private static RrExcerpt intervals(Excerpt.Subject subject) {
    if (subject.heart().isPresent()) {
      return subject.heart().get() instanceof HeartMap.Ready map
          ? RrExcerpt.of(map.response())
          : RrExcerpt.absent(((HeartMap.Absent) subject.heart().get()).reason());
    }
    return subject.beats() instanceof Beats.Ready ready
        ? RrExcerpt.of(ready.series(), stretch(subject.span()))
        : RrExcerpt.absent(((Beats.Absent) subject.beats()).text());
  }

  private static Stretch stretch(Page page) {
    return new Stretch(page.startSeconds(), page.endSeconds());
  }

  private static List<Excerpt.Strip> strips(List<Strip> strips) {
    return strips.stream()
        .map(
            s ->
                new Excerpt.Strip(
                    s.name(), s.unit(), Hue.valueOf(s.tone().name()), s.seconds(), s.values()))
        .toList();
  }
}
