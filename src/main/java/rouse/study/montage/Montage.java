package rouse.study.montage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Recording;

/**
 * Traces from top to bottom.
 *
 * @param name empty unless a user has saved it
 */
public record Montage(String name, List<Trace> traces) {
  public Montage {
    traces = List.copyOf(traces);
  }

  /**
   * A montage carried over to a recording.
   *
   * @param missing labels of the traces for which the recording has nothing
   */
  public record Fit(Montage montage, List<String> missing) {}

  /** The traces that a sleep laboratory would show, in its order and with its references. */
  public static Montage standard(Recording recording, double mainsHz) {
    return new Montage("", StandardMontage.traces(recording, mainsHz));
  }

  /** Every channel as recorded, sorted by kind. */
  public static Montage allChannels(Recording recording, double mainsHz) {
    return new Montage(
        "",
        DistinctLabels.of(recording).channels().stream()
            .sorted(Comparator.comparing(Channel::kind, ChannelKind.AS_SHOWN))
            .map(channel -> Trace.standard(channel.label(), "", channel.kind(), mainsHz))
            .toList());
  }

  public Montage withTraces(List<Trace> others) {
    return new Montage(name, others);
  }

  /**
   * Carries this montage over to a recording that may label its channels otherwise. Each trace
   * takes the same channels, else the same lead however spelt or recorded, else an unused trace of
   * its kind in the standard montage: from the same part of the body if there is one.
   */
  public Fit fitTo(Recording recording) {
    List<Optional<Trace>> matches = new ArrayList<>();
    traces.forEach(wanted -> matches.add(sameLead(wanted, recording)));
    List<Trace> spare = new ArrayList<>(StandardMontage.traces(recording, 0));
    matches.stream()
        .flatMap(Optional::stream)
        .forEach(used -> spare.removeIf(other -> other.channel().equals(used.channel())));
    fillByKind(matches, spare, (wanted, other) -> Site.of(wanted) == Site.of(other));
    fillByKind(matches, spare, (wanted, other) -> true);
    List<Trace> fitted = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (int i = 0; i < traces.size(); i++) {
      String label = traces.get(i).label();
      matches.get(i).ifPresentOrElse(fitted::add, () -> missing.add(label));
    }
    return new Fit(withTraces(fitted), missing);
  }

  private static Optional<Trace> sameLead(Trace wanted, Recording recording) {
    Optional<Derivation> present = Derivation.of(wanted, recording);
    if (present.isPresent()) {
      // Older montages hold these two as "other", which must not pass for a correction.
      ChannelKind kind = present.get().active().kind();
      boolean newer =
          wanted.kind() == ChannelKind.OTHER
              && (kind == ChannelKind.SNORE || kind == ChannelKind.PRESSURE);
      return Optional.of(newer ? wanted.withKind(kind) : wanted);
    }
    Lead lead = Lead.of(wanted);
    return StandardMontage.channelOf(lead, recording)
        .filter(channel -> channel.kind() == wanted.kind())
        .map(channel -> wanted.withChannels(channel.label(), ""))
        .or(() -> StandardMontage.derive(wanted, lead, recording))
        .map(Montage::rescaled);
  }

  private void fillByKind(
      List<Optional<Trace>> matches, List<Trace> spare, BiPredicate<Trace, Trace> suits) {
    for (int i = 0; i < traces.size(); i++) {
      Trace wanted = traces.get(i);
      if (matches.get(i).isEmpty() && wanted.kind() != ChannelKind.OTHER) {
        Optional<Trace> taken =
            spare.stream()
                .filter(t -> t.kind() == wanted.kind() && suits.test(wanted, t))
                .findFirst();
        taken.ifPresent(spare::remove);
        matches.set(i, taken.map(t -> rescaled(wanted.withChannels(t.channel(), t.reference()))));
      }
    }
  }

  /** Breathing sensors have arbitrary units, so a sensitivity does not carry over to another. */
  private static Trace rescaled(Trace trace) {
    return trace.kind().isBreathing() ? trace.withUnitsPerRow(0) : trace;
  }
}
