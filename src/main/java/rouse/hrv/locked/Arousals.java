package rouse.hrv.locked;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
import rouse.hrv.Cohorts;
import rouse.hrv.ScoredBeats;
import rouse.io.open.ImportedScoring;
import rouse.io.open.Recordings;
import rouse.io.store.CohortOverrules;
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
  private final NightCourses courses;
  private final ControlTimes controls;
  private final Map<Double, Boolean> kComplexes = new HashMap<>();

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
    events = scoring.all().stream().filter(this::counts).toList();
    List<Event> own = events.stream().filter(e -> e.type() == EventType.AROUSAL).toList();
    arousals =
        events.stream()
            .filter(
                e ->
                    e.type() == EventType.AROUSAL
                        || (e.type() == EventType.RERA
                            && own.stream().noneMatch(a -> Context.follows(a, e))))
            .toList();
    courses = new NightCourses(series, signs, alignment);
    controls =
        new ControlTimes(
            series,
            hypnogram,
            events.stream().filter(Arousals::disturbs).toList(),
            courses,
            alignment);
  }

  /** Every scored or suggested arousal, and every scored RERA without one, by time. */
  public static List<Arousal> ofNight(
      Arousal.Source source,
      Recording recording,
      RrSeries series,
      Scoring scoring,
      Alignment alignment) {
    Arousals night = new Arousals(source, recording, series, scoring, alignment);
    // Of those with one response, a scored one keeps it rather than a suggestion, and else the
    // first.
    Set<Double> taken = new HashSet<>();
    List<Arousal> measured = new ArrayList<>();
    for (Event event :
        night.arousals.stream()
            .sorted(Comparator.comparing(e -> !e.status().isScored()))
            .toList()) {
      measured.add(night.measure(event, taken).overruledBy(scoring.heart()));
    }
    return measured.stream().sorted(Comparator.comparing(Arousal::event, Event.BY_TIME)).toList();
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
   * recording that cannot be used is told to it and passed over. The overrules saved beside the
   * table outrank those of a scoring.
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
    CohortOverrules overrules = CohortOverrules.of(table);
    return Cohorts.gather(
        table,
        row ->
            read(
                    new Arousal.Source(row.recording(), row.scoring(), row.person()),
                    lead,
                    alignment,
                    meanings,
                    listener)
                .stream()
                .map(
                    arousal ->
                        overrules
                            .about(row.recording(), arousal.event())
                            .map(decision -> arousal.overruled(Optional.of(decision)))
                            .orElse(arousal))
                .toList(),
        listener,
        progress);
  }

  private Arousal measure(Event event, Set<Double> takenSeconds) {
    double onset = Arousal.onsetSeconds(event);
    Set<Reason> findings = EnumSet.noneOf(Reason.class);
    if (hasKComplexBefore(onset)) {
      findings.add(Reason.K_COMPLEX);
    }
    Context context = Context.of(event, arousals, events, hypnogram, epochs);
    Optional<Response> response = respond(event, context.stage(), findings);
    if (response.isPresent() && !takenSeconds.add(response.get().referenceSeconds())) {
      findings.add(Reason.SHARED_RESPONSE);
    }
    double reference = response.map(Response::referenceSeconds).orElse(onset);
    double from = reference - alignment.window().beforeSeconds();
    double to = reference + alignment.window().afterSeconds();
    if (series.between(from, to).anyMatch(beat -> series.flag(beat) != BeatFlag.NONE)) {
      findings.add(Reason.ECTOPIC_BEAT);
    }
    if (events.stream().anyMatch(e -> e.overlaps(from, to) && disturbs(e) && !e.equals(event))) {
      findings.add(Reason.OTHER_EVENT);
    }

    if (event.type() == EventType.RERA) {
      findings.add(Reason.RERA_ONLY);
    }
    if (event.status() == Status.PENDING) {
      findings.add(Reason.UNREVIEWED);
    }
    return new Arousal(
        source,
        event,
        context,
        signs.chin(onset, event.endSeconds()),
        findings,
        Optional.empty(),
        response);
  }

  private boolean hasKComplexBefore(double onsetSeconds) {
    return kComplexes.computeIfAbsent(
        onsetSeconds,
        onset ->
            signs.hasKComplexBefore(onset)
                || events.stream()
                    .anyMatch(
                        e ->
                            e.overlaps(onset - K_COMPLEX_SECONDS, onset)
                                && K_COMPLEX.matcher(e.label()).find()));
  }

  private Optional<Response> respond(Event event, EventType stage, Set<Reason> findings) {
    double onset = Arousal.onsetSeconds(event);
    double end = event.endSeconds();
    try {
      double reference = alignment.anchor().secondsOf(series, onset, end);
      ArousalResponse rr = ArousalResponse.at(series, reference, alignment.window());
      Optional<Moment> moment = courses.around(onset, end);
      if (rr.isWhole() && moment.isPresent()) {
        // Criteria may bar a K-complex, so an arousal without one gets controls without one.
        boolean withComplex = findings.contains(Reason.K_COMPLEX);
        List<Moment> drawn =
            controls.draw(onset, end, stage, time -> withComplex || !hasKComplexBefore(time));
        return Optional.of(
            new Response(
                rr,
                signs.beta(rr.startSeconds(), rr.rrMillis().length),
                alignment,
                new Matched(source, moment.get(), drawn),
                new ArousalNumbers(series, event, moment.get(), alignment)));
      }
      findings.add(Reason.WINDOW_CUT);
    } catch (TooFewBeatsException none) {
      findings.add(Reason.NO_BEATS);
    }
    return Optional.empty();
  }

  /**
   * Of the suggestions only arousals count, so that no other decides a cause. Those made from the
   * heartbeat, as any may be where there is no EEG, do not either: to find the heart's response in
   * them would be circular.
   */
  private boolean counts(Event event) {
    return event.status() == Status.PENDING
        ? event.type() == EventType.AROUSAL && !event.isAutonomic() && signs.hasEeg()
        : event.status().isScored() && !event.type().isStage();
  }

  /** Arousals, breathing events, movements and artefacts do; notes, lights and spindles do not. */
  private static boolean disturbs(Event event) {
    return EnumSet.range(EventType.AROUSAL, EventType.ARTIFACT).contains(event.type());
  }
}
