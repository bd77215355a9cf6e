package rouse.report;

import java.io.IOException;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import rouse.study.BodyPosition;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.Positions;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.SlowSignal;
import rouse.study.StudyDetails;

/** Everything that is reported of one night. Once made, it needs no open file. */
public final class Report {
  static final List<EventType> STAGES =
      Stream.concat(Stream.of(EventType.W), SleepMeasures.SLEEP.stream()).toList();

  final ReportOptions options;
  final double durationSeconds;
  final Optional<LocalTime> startTime;
  final List<Event> scored;
  final SleepMeasures sleep;
  final EventMeasures events;
  final HeartMeasures heart;
  final Provenance provenance;
  final int openDisagreements;

  /** Empty unless it was asked for. */
  final Map<Identity.Detail, String> identity;

  final StudyDetails details;
  final Saturation saturation;
  final Optional<Positions> positions;
  final Titration titration;

  /** The loudness of each epoch, in the sensor's unit; empty with no sensor. */
  final float[] snoring;

  /** The events against the time from lights off to lights on, whatever the stages. */
  final EventMeasures monitored;

  /** Whether a recording was given, and has no EEG. */
  final boolean lacksEeg;

  private final boolean hasRecording;

  /** Reads the night's ECG, SpO2, position, pressure and snoring from end to end. */
  public Report(ScoredNight night, ReportOptions options) throws IOException {
    this.options = options;
    Optional<Recording> recording = Optional.ofNullable(night.recording());
    List<Channel> channels = recording.map(Recording::channels).orElse(List.of());
    Scoring scoring = night.scoring();
    hasRecording = recording.isPresent();
    lacksEeg = recording.filter(open -> open.channels(ChannelKind.EEG).isEmpty()).isPresent();
    durationSeconds = night.durationSeconds();
    startTime = recording.map(Recording::startTime);
    scored = scoring.scored();
    details = scoring.details();
    events = EventMeasures.inSleep(scoring, durationSeconds, options);
    monitored = EventMeasures.monitored(scoring, durationSeconds, options);
    sleep = events.sleep();
    heart = HeartMeasures.of(night, sleep.bedtime(), events.arousals(), options.bands());
    openDisagreements = night.lineup().openIn(scoring, night.recording());
    provenance = Provenance.of(scoring);
    identity = options.withPatient() ? Identity.of(night) : Map.of();
    saturation = Saturation.of(night.recording());
    positions = Positions.of(scored, channels, details.positions(), durationSeconds);
    titration = new Titration(channels, details, durationSeconds, chief().sleep().bedtime());
    snoring =
        channels.stream()
            .filter(channel -> channel.kind() == ChannelKind.SNORE)
            .findFirst()
            .map(
                c ->
                    new SlowSignal(c.signal())
                        .loudness(0, Hypnogram.EPOCH_SECONDS, Hypnogram.epochsIn(durationSeconds)))
            .orElse(new float[0]);
  }

  /** What a reader of the figures should know, a sentence each. */
  public List<String> notes() {
    ReportNotes notes = new ReportNotes(this);
    return Stream.concat(notes.unfinished().stream(), notes.others().stream()).toList();
  }

  /** Every measure by its key. */
  Map<String, Measure> measures() {
    Map<String, Measure> all = new MeasureKeys(this).leading();
    all.putAll(new MeasureKeys(this).trailing());
    return all;
  }

  /** Whether the study has no stages, so that its chief figures are per hour of recording. */
  boolean isPerRecordingHour() {
    return !events.isStaged() && knowsMonitoringTime();
  }

  String indexName() {
    return isPerRecordingHour() ? "REI" : "AHI";
  }

  /** The events as the chief figures count them. */
  EventMeasures chief() {
    return isPerRecordingHour() ? monitored : events;
  }

  NightPart monitoredTime() {
    return knowsMonitoringTime()
        ? NightPart.whole(monitored)
        : NightPart.unknown(monitored, "No recording was given.");
  }

  OximetryMeasures oximetry(NightPart part) {
    return new OximetryMeasures(saturation, part);
  }

  static NightPart rem(NightPart part) {
    return part.inStages(EventType.R::equals, SleepMeasures.noneIn(EventType.R));
  }

  static NightPart nrem(NightPart part) {
    return part.inStages(
        stage -> stage.isSleep() && stage != EventType.R, "No epoch is staged N1, N2 or N3.");
  }

  NightPart supine(NightPart part) {
    return lying(part, BodyPosition.SUPINE::equals, "None of this time was spent supine.");
  }

  NightPart nonsupine(NightPart part) {
    return lying(
        part,
        BodyPosition::isOffTheBack,
        "None of this time was spent in another position than supine.");
  }

  /** The scored events that have a note. */
  List<Event> noted() {
    return scored.stream().filter(event -> !event.note().isBlank()).toList();
  }

  private NightPart lying(NightPart part, Predicate<BodyPosition> how, String ifNever) {
    return positions
        .filter(
            known ->
                known.readings().stream().anyMatch(r -> known.meaningOf(r) != BodyPosition.UNKNOWN))
        .map(known -> part.and(time -> how.test(known.at(time)), ifNever))
        .orElseGet(
            () ->
                NightPart.unknown(
                    events,
                    positions.isEmpty()
                        ? "No body position is recorded."
                        : "What the position sensor's numbers mean is not known."));
  }

  /** A scoring alone ends with its last event, which says nothing of how long the night was. */
  private boolean knowsMonitoringTime() {
    return hasRecording || monitored.sleep().bedtime().toLightsOn();
  }

  /** The program and its version. */
  static String maker() {
    String version = Report.class.getPackage().getImplementationVersion();
    return version == null ? "Rouse" : "Rouse " + version;
  }
}
