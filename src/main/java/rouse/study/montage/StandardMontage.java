package rouse.study.montage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Recording;

/** Builds the AASM's recommended montage from whatever a recording holds. */
final class StandardMontage {
  /** More traces than this do not fit a screen; only the chief ones of each kind are kept. */
  private static final int CROWDED = 24;

  private static final List<String> ELECTRODE_ORDER =
      List.of("E1", "E2", "F4", "F3", "FZ", "C4", "C3", "CZ", "O2", "O1", "OZ");
  private static final Pattern LEFT_SCALP = Pattern.compile("(FP|[FCTPO])[13579]");
  private static final Pattern RIGHT_SCALP = Pattern.compile("(FP|[FCTPO])[2468]");

  private static final Pattern NUMBERED = Pattern.compile("[A-Z]\\d+");

  /** What some recorders compute from their sensors and store beside them. */
  private static final Pattern COMPUTED =
      Pattern.compile("(?i)\\b(cal|x?sum|b-b)\\b|rip.?flow|x.?flow|inductance");

  private StandardMontage() {}

  static List<Trace> traces(Recording file, double mainsHz) {
    Recording recording = DistinctLabels.of(file);
    // Dense caps number their electrodes A1, A2, A3 and on; those are no places of the 10-20
    // system.
    boolean numberedCap =
        channelOf(new Lead("A3", ""), recording).isPresent()
            && channelOf(new Lead("A4", ""), recording).isPresent();
    List<Trace> traces =
        numberedCap ? ofNumberedCap(recording, mainsHz) : ofTenTwenty(recording, mainsHz);
    return traces.size() > CROWDED ? chief(traces) : traces;
  }

  private static List<Trace> ofNumberedCap(Recording recording, double mainsHz) {
    return recording.channels().stream()
        .map(
            c ->
                Trace.standard(
                    c.label(),
                    "",
                    NUMBERED.matcher(c.label()).matches() ? ChannelKind.EEG : c.kind(),
                    mainsHz))
        .sorted(Comparator.comparing(Trace::kind, ChannelKind.AS_SHOWN))
        .toList();
  }

  private static List<Trace> ofTenTwenty(Recording recording, double mainsHz) {
    List<Trace> traces = new ArrayList<>();
    Set<String> references = new HashSet<>();
    Set<String> referenced = new HashSet<>();
    recording.channels().stream()
        .filter(channel -> channel.kind() != ChannelKind.OTHER)
        .map(channel -> Lead.of(channel.label()))
        .filter(lead -> !lead.isUnreferenced())
        .forEach(lead -> referenced.add(lead.electrode()));
    for (Channel channel : recording.channels()) {
      Trace recorded = Trace.standard(channel.label(), "", channel.kind(), mainsHz);
      Optional<Trace> derived = referenced(recorded, recording);
      derived.ifPresent(trace -> references.add(trace.reference()));
      // A file may hold both an electrode and the laboratory's derivation of it, which is enough.
      if (derived.isEmpty() || !referenced.contains(Lead.of(recorded).electrode())) {
        traces.add(derived.orElse(recorded));
      }
    }
    traces.removeIf(trace -> trace.reference().isEmpty() && references.contains(trace.channel()));
    if (traces.stream()
        .anyMatch(t -> t.kind() == ChannelKind.EEG && !Lead.of(t).isMastoidsOnly())) {
      traces.removeIf(t -> t.kind() == ChannelKind.EEG && Lead.of(t).isMastoidsOnly());
    }
    traces.sort(
        Comparator.comparing(Trace::kind, ChannelKind.AS_SHOWN)
            .thenComparing(trace -> COMPUTED.matcher(trace.channel()).find())
            .thenComparingInt(StandardMontage::rank)
            .thenComparing(Site::of));
    return traces;
  }

  static Optional<Channel> channelOf(Lead lead, Recording recording) {
    return recording.channels().stream().filter(c -> Lead.of(c.label()).equals(lead)).findFirst();
  }

  /** The trace as the difference of two electrodes that the recording holds singly. */
  static Optional<Trace> derive(Trace style, Lead lead, Recording recording) {
    return channelOf(new Lead(lead.electrode(), ""), recording)
        .flatMap(
            active ->
                channelOf(new Lead(lead.reference(), ""), recording)
                    .filter(reference -> Derivation.canSubtract(active, reference))
                    .map(reference -> style.withChannels(active.label(), reference.label())));
  }

  private static Optional<Trace> referenced(Trace recorded, Recording recording) {
    Lead lead = Lead.of(recorded.channel());
    if (!lead.isUnreferenced()) {
      return Optional.empty();
    }
    return referencesFor(lead.electrode()).stream()
        .flatMap(name -> derive(recorded, new Lead(lead.electrode(), name), recording).stream())
        .findFirst();
  }

  /** The opposite mastoid first; both eyes go to the right one. */
  private static List<String> referencesFor(String electrode) {
    if (electrode.equals("E1")
        || electrode.equals("E2")
        || LEFT_SCALP.matcher(electrode).matches()) {
      return List.of("M2", "M1");
    }
    if (RIGHT_SCALP.matcher(electrode).matches()
        || List.of("FZ", "CZ", "PZ", "OZ").contains(electrode)) {
      return List.of("M1", "M2");
    }
    return switch (electrode) {
      case "CHIN1" -> List.of("CHINZ", "CHIN2");
      case "CHIN2", "CHINR" -> List.of("CHINZ");
      case "CHINL" -> List.of("CHINZ", "CHINR");
      default -> List.of();
    };
  }

  private static int rank(Trace trace) {
    int index = ELECTRODE_ORDER.indexOf(Lead.of(trace).electrode());
    return index < 0 ? ELECTRODE_ORDER.size() : index;
  }

  private static List<Trace> chief(List<Trace> sorted) {
    Map<ChannelKind, Integer> counts = new EnumMap<>(ChannelKind.class);
    List<Trace> kept = new ArrayList<>();
    for (Trace trace : sorted) {
      if (counts.merge(trace.kind(), 1, Integer::sum) <= roomFor(trace.kind())) {
        kept.add(trace);
      }
    }
    // Without an EEG this is no sleep study, and nothing says that the other channels matter less.
    return counts.containsKey(ChannelKind.EEG) ? kept : sorted.subList(0, CROWDED);
  }

  private static int roomFor(ChannelKind kind) {
    return switch (kind) {
      case EEG -> 8;
      case EOG, LEG, FLOW, EFFORT -> 2;
      case CHIN, ECG, SNORE, SPO2, PRESSURE -> 1;
      case OTHER -> 0;
    };
  }
}
