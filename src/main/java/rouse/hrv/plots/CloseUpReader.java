package rouse.hrv.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import rouse.detect.beta.BetaPower;
import rouse.figure.Tone;
import rouse.figure.Words;
import rouse.heart.Stretch;
import rouse.signal.Piece;
import rouse.signal.ZeroPhaseFilter;
import rouse.study.ChannelKind;
import rouse.study.Recording;
import rouse.study.montage.Derivation;
import rouse.study.montage.FilteredTrace;
import rouse.study.montage.Montage;
import rouse.study.montage.Survey;
import rouse.study.montage.Trace;

/** Reads the signals that go with the RR intervals of an event or a page. */
public record CloseUpReader(Recording recording, double mainsHz) {
  /** On a longer page the waves of an EEG cannot be seen, and would take long to read. */
  private static final double LONGEST_EEG_SECONDS = 300;

  private static final double SLOWEST_BETA_RATE_HZ = 50;
  private static final double EEG_MARGIN_SECONDS = 4;
  private static final double EEG_LOW_HZ = 0.3;
  private static final double EEG_HIGH_HZ = 35;

  /** An EEG is thinned to no less than this, so that a window in samples lasts about as long. */
  private static final double EEG_RATE_HZ = 128;

  /** Throws {@link java.io.UncheckedIOException} if the recording can no longer be read. */
  public CloseUp read(CloseUp.Subject subject, RrExcerpt rr) {
    Stretch span = subject.span();
    List<Strip> strips = new ArrayList<>();
    List<String> notes = new ArrayList<>(rr.notes());
    List<Piece> mapped = subject.eeg().isPresent() ? List.of() : rr.mapped();
    Optional<Trace> breathing = first(ChannelKind.FLOW).or(() -> first(ChannelKind.EFFORT));
    if (span.seconds() <= LONGEST_EEG_SECONDS) {
      Optional<Trace> eeg = subject.eeg().or(() -> Survey.chiefEeg(recording, 0));
      Optional<Derivation> signal = eeg.flatMap(trace -> Derivation.of(trace, recording));
      eeg.flatMap(trace -> strip(trace, Tone.INK, span)).ifPresent(strips::add);
      signal
          .filter(derivation -> derivation.rateHz() >= SLOWEST_BETA_RATE_HZ)
          .ifPresent(derivation -> strips.add(beta(derivation, span)));
      first(ChannelKind.CHIN)
          .flatMap(trace -> strip(trace, Tone.GREEN, span))
          .ifPresent(strips::add);
      breathing.flatMap(trace -> strip(trace, Tone.BLUE, span)).ifPresent(strips::add);
      if (subject.eeg().isPresent() && signal.isPresent()) {
        mapped = eegPieces(signal.get(), span, subject.analytic());
      }
    } else if (subject.eeg().isPresent()) {
      notes.add(0, Words.get("closeup.too_long", Words.length(LONGEST_EEG_SECONDS)));
    }
    Optional<Strip> rate =
        breathing
            .flatMap(trace -> Derivation.of(trace, recording))
            .map(signal -> BreathingRate.over(signal, span));
    return new CloseUp(subject, rr, strips, rate, mapped, notes);
  }

  private Optional<Trace> first(ChannelKind kind) {
    return Montage.standard(recording, mainsHz).traces().stream()
        .filter(trace -> trace.kind() == kind)
        .findFirst();
  }

  private Optional<Strip> strip(Trace trace, Tone tone, Stretch span) {
    return Derivation.of(trace, recording)
        .map(
            signal -> {
              double rateHz = signal.rateHz();
              long first = (long) Math.ceil(span.fromSeconds() * rateHz);
              float[] samples =
                  new FilteredTrace(signal, trace.kind(), trace.filters())
                      .read(first, (int) (span.seconds() * rateHz))
                      .samples();
              return Strip.even(
                  trace.label(),
                  signal.unit(),
                  tone,
                  trace.negativeUp(),
                  first / rateHz,
                  rateHz,
                  IntStream.range(0, samples.length).mapToDouble(i -> samples[i]).toArray());
            });
  }

  private static Strip beta(Derivation eeg, Stretch span) {
    double rateHz = BetaPower.STEPS_PER_SECOND;
    long first = (long) Math.ceil(span.fromSeconds() * rateHz);
    double[] power = new BetaPower(eeg).read(first, (int) (span.seconds() * rateHz));
    return Strip.even(
        Words.get("closeup.beta"),
        eeg.unit().isEmpty() ? "" : eeg.unit() + "²",
        Tone.PURPLE,
        false,
        first / rateHz,
        rateHz,
        power);
  }

  /** The map of a real signal mirrors whatever lies above a quarter of the rate. */
  private static List<Piece> eegPieces(Derivation eeg, Stretch span, boolean analytic) {
    int step = (int) Math.max(1, eeg.rateHz() / EEG_RATE_HZ);
    double rateHz = eeg.rateHz() / step;
    long first = (long) Math.floor((span.fromSeconds() - EEG_MARGIN_SECONDS) * rateHz);
    int count = (int) ((span.seconds() + 2 * EEG_MARGIN_SECONDS) * rateHz);
    double[] samples = eeg.read(first * step, count * step);
    ZeroPhaseFilter.at(eeg.rateHz())
        .highPass(EEG_LOW_HZ, 2)
        .lowPass(analytic ? EEG_HIGH_HZ : Math.min(EEG_HIGH_HZ, rateHz / 4), 6)
        .applyInPlace(samples);
    return Piece.split(
        first / rateHz,
        rateHz,
        IntStream.range(0, count).mapToDouble(i -> samples[i * step]).toArray());
  }
}
