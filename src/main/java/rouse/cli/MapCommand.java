package rouse.cli;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import rouse.figure.Figure;
import rouse.heart.HrvBands;
import rouse.heart.Stretch;
import rouse.heart.TooFewBeatsException;
import rouse.hrv.ScoredBeats;
import rouse.hrv.plots.HeartMaps;
import rouse.io.BadFileException;
import rouse.io.Decimals;
import rouse.signal.CohenDistribution;
import rouse.signal.Kernel;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.montage.Survey;
import rouse.study.montage.Trace;

@Command(
    name = "map",
    description =
        "Draws the time-frequency map of the RR intervals around an arousal, or over a span.")
final class MapCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private BeatSource source;

  @Option(
      names = "--arousal",
      paramLabel = "SECONDS",
      description = "Shows the scored arousal whose onset is nearest to this time.")
  private @Nullable Double arousalSeconds;

  @Option(names = "--from", paramLabel = "SECONDS", description = "Else, the start of the span.")
  private double fromSeconds;

  @Option(names = "--to", paramLabel = "SECONDS", description = "The end of the span.")
  private double toSeconds = Double.POSITIVE_INFINITY;

  @Option(
      names = "--kernel",
      split = ",",
      paramLabel = "spwvd|cwd|bjd",
      description = "One, or several side by side (default: spwvd).")
  private List<String> kernels = List.of("spwvd");

  @Option(names = "--real", description = "Maps the series itself, not its analytic signal.")
  private boolean real;

  @Option(names = "--eeg", description = "Maps the chief EEG instead of the RR intervals.")
  private boolean eeg;

  @Mixin private BandOptions borders;
  @Mixin private FigureOptions figure;
  @Mixin private ScoringOptions reading;

  @Override
  public Integer call() throws IOException {
    HrvBands bands = borders.bands();
    List<CohenDistribution> distributions = distributions();
    if (!figure.isWanted()) {
      throw new ParameterException(spec.commandLine(), "say with --figure where to draw the map");
    }
    source.use(
        reading,
        (recording, beats) -> {
          Optional<Trace> trace = Survey.chiefEeg(recording, 0).filter(chief -> eeg);
          if (eeg && trace.isEmpty()) {
            throw new BadFileException(source.file(), "has no EEG");
          }
          HeartMaps maps =
              new HeartMaps(recording, beats.series(), trace, !real, distributions, bands);
          Figure drawn =
              arousalSeconds == null ? maps.over(span(beats)) : around(maps, beats, arousalSeconds);
          figure.write(() -> drawn);
        });
    return 0;
  }

  private Figure around(HeartMaps maps, ScoredBeats beats, double seconds) throws BadFileException {
    Event arousal =
        beats.scoring().scored().stream()
            .filter(event -> event.type() == EventType.AROUSAL)
            .min(Comparator.comparingDouble(event -> Math.abs(event.onsetSeconds() - seconds)))
            .orElseThrow(() -> new BadFileException(source.file(), "has no scored arousal"));
    spec.commandLine()
        .getErr()
        .println("rouse: the arousal starts at " + Decimals.seconds(arousal.onsetSeconds()) + " s");
    try {
      return maps.around(arousal);
    } catch (TooFewBeatsException few) {
      throw new BadFileException(source.file(), String.valueOf(few.getMessage()));
    }
  }

  private Stretch span(ScoredBeats beats) {
    Stretch span = new Stretch(fromSeconds, Math.min(toSeconds, beats.series().span().toSeconds()));
    if (!(fromSeconds >= 0 && span.seconds() > 0)) {
      throw new ParameterException(
          spec.commandLine(), "--from must be 0 or more, and before --to and the recording's end");
    }
    return span;
  }

  private List<CohenDistribution> distributions() {
    try {
      return kernels.stream()
          .map(Kernel::withId)
          .distinct()
          .map(CohenDistribution::standard)
          .toList();
    } catch (IllegalArgumentException unknown) {
      throw new ParameterException(spec.commandLine(), unknown.getMessage(), unknown);
    }
  }
}
