package rouse.hrv.locked;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rouse.heart.ArousalResponse;
import rouse.heart.BeatFlag;
import rouse.heart.RrSeries;
import rouse.heart.TooFewBeatsException;
import rouse.hrv.ScoredBeats;
import rouse.io.BadFileException;
import rouse.io.InOrder;
import rouse.io.open.ImportedScoring;
import rouse.io.open.Recordings;
import rouse.io.table.CohortTable;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.Status;

/** Finds and measures the arousals of a night, or of a cohort. */
public final class Arousals {
  private static final Pattern K_COMPLEX = Pattern.compile("(?i)\\bk[- _]?[ck]omplex");
  private static final double K_COMPLEX_SECONDS = 2;

  private final Arousal.Source source;
  private final RrSeries series;
  private final Alignment alignment;
  private final EegChinFindings signs;
  private final Hypnogram hypnogram;
  private final int epochs;
  private final List<Event> events;
  private final List<Event> arousals;

  private Arousals(
      Arousal.Source source,
      Recording recording,
      RrSeries series,
      Scoring scoring,
      Alignment alignment) {
    this.source = source;
    this.series = series;
    this.alignment = alignment;
    signs = new EegChinFindings(recording);
    hypnogram = Hypnogram.of(scoring.events(), recording.durationSeconds());
    epochs = Hypnogram.epochsIn(recording.durationSeconds());
    events =
        scoring.all().stream()
            .filter(e -> e.status() != Status.REJECTED && !e.type().isStage())
            .toList();
    List<Event> own = events.stream().filter(e -> e.type() == EventType.AROUSAL).toList();
    arousals =
        events.stream()
            .filter(
                e ->
                    e.type() == EventType.AROUSAL
                        || (e.type() == EventType.RERA
                            && own.stream().noneMatch(a -> Context.follows(a, e))))
            .toList();
  }

  /** Every scored or suggested arousal, and every RERA without one, by time. */
  public static List<Arousal> ofNight(
      Arousal.Source source,
      Recording recording,
      RrSeries series,
      Scoring scoring,
      Alignment alignment) {
    Arousals night = new Arousals(source, recording, series, scoring, alignment);
    return night.arousals.stream()
        .map(event -> night.measure(event).overruledBy(scoring.heart()))
        .toList();
  }

  /** The same from the source's files. The label of the lead may be null. */
  public static List<Arousal> read(
      Arousal.Source source,
      @Nullable String lead,
      Alignment alignment,
      UnaryOperator<ImportedScoring> meanings,
      ScoredBeats.Listener listener)
      throws IOException {
    try (Recording opened = Recordings.open(source.recording())) {
      Recording recording = Recordings.correctedBy(source.scoring(), opened);
      ScoredBeats beats =
          ScoredBeats.of(source.recording(), recording, source.scoring(), lead, meanings, listener);
      return ofNight(source, recording, beats.series(), beats.scoring(), alignment);
    }
  }

  /**
   * The same for each row of a cohort table, on all cores; {@code listener} must bear that. A
   * recording that cannot be used is told to it and passed over.
   *
   * @param progress takes the share done, and may throw to give up
   */
  public static List<Arousal> readCohort(
      Path table,
      @Nullable String lead,
      Alignment alignment,
      UnaryOperator<ImportedScoring> meanings,
      ScoredBeats.Listener listener,
      DoubleConsumer progress)
      throws IOException {
    List<Arousal.Source> sources =
        CohortTable.read(table).stream()
            .map(row -> new Arousal.Source(row.recording(), row.scoring(), row.person()))
            .toList();
    List<Arousal> all = new ArrayList<>();
    try (InOrder<Arousal.Source, List<Arousal>> nights =
        new InOrder<>(sources, source -> read(source, lead, alignment, meanings, listener))) {
      for (int done = 0; done < sources.size(); done++) {
        progress.accept(done / (double) sources.size());
        try {
          all.addAll(nights.next());
        } catch (IOException failure) {
          listener.warn(table, List.of("Passed over " + BadFileException.describe(failure)));
        } catch (UncheckedIOException failure) {
          listener.warn(table, List.of("Passed over " + BadFileException.describe(failure)));
        }
      }
    }
    return all;
  }

  private Arousal measure(Event event) {
    double onset = Arousal.onsetSeconds(event);
    Set<Reason> findings = EnumSet.noneOf(Reason.class);
    Optional<Response> response = respond(onset, event.endSeconds(), findings);
    double reference = response.map(Response::referenceSeconds).orElse(onset);
    double from = reference - alignment.window().beforeSeconds();
    double to = reference + alignment.window().afterSeconds();
    if (series.between(from, to).anyMatch(beat -> series.flag(beat) != BeatFlag.NONE)) {
      findings.add(Reason.ECTOPIC_BEAT);
    }
    if (events.stream().anyMatch(e -> e.overlaps(from, to) && disturbs(e) && !e.equals(event))) {
      findings.add(Reason.OTHER_EVENT);
    }
    if (signs.hasKComplexBefore(onset)
        || events.stream()
            .anyMatch(
                e ->
                    e.overlaps(onset - K_COMPLEX_SECONDS, onset)
                        && K_COMPLEX.matcher(e.label()).find())) {
      findings.add(Reason.K_COMPLEX);
    }
    if (event.type() == EventType.RERA) {
      findings.add(Reason.RERA_ONLY);
    }
    if (event.status() == Status.PENDING) {
      findings.add(Reason.UNREVIEWED);
    }
    Context context = Context.of(event, arousals, events, hypnogram, epochs);
    return new Arousal(
        source,
        event,
        context,
        signs.chin(onset, event.endSeconds()),
        findings,
        Optional.empty(),
        response);
  }

  private Optional<Response> respond(double onsetSeconds, double endSeconds, Set<Reason> findings) {
    try {
      ArousalResponse rr =
          ArousalResponse.around(series, onsetSeconds, endSeconds, alignment.window());
      if (rr.isWhole()) {
        ArousalResponse wider =
            ArousalResponse.around(
                series, onsetSeconds, endSeconds, Response.mapped(alignment.window()));
        return Optional.of(
            new Response(
                rr, wider, signs.beta(rr.startSeconds(), rr.rrMillis().length), alignment));
      }
      findings.add(Reason.WINDOW_CUT);
    } catch (TooFewBeatsException none) {
      findings.add(Reason.NO_BEATS);
    }
    return Optional.empty();
  }

  /** Arousals, breathing events, movements and artefacts do; notes, lights and spindles do not. */
  private static boolean disturbs(Event event) {
    return EnumSet.range(EventType.AROUSAL, EventType.ARTIFACT).contains(event.type());
  }
}
