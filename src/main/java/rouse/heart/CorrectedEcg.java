package rouse.heart;

import java.util.ArrayList;
import java.util.List;
import rouse.Internal;
import rouse.study.BeatMark;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.HeartEdits;
import rouse.study.Recording;
import rouse.study.Signal;
import rouse.study.montage.Derivation;

/**
 * An ECG that carries what people have said about its beats. Its samples are those recorded, but
 * {@link BeatDetector#detect} gives the corrected beats, so a detector need know nothing of edits.
 */
@Internal
public record CorrectedEcg(Signal recorded, List<BeatMark> marks) implements Signal {
  /** The recording with marks on its ECGs. A lead that a person has chosen becomes its only ECG. */
  public static Recording in(Recording recording, HeartEdits edits) {
    boolean chosen =
        !edits.lead().isEmpty()
            && recording.channels().stream().anyMatch(c -> c.label().equals(edits.lead()));
    if (!chosen && edits.marks().isEmpty()) {
      return recording;
    }
    List<Channel> channels = new ArrayList<>();
    for (Channel c : recording.channels()) {
      if (chosen ? c.label().equals(edits.lead()) : c.kind() == ChannelKind.ECG) {
        channels.add(
            new Channel(
                c.label(),
                ChannelKind.ECG,
                c.unit(),
                c.lowestValue(),
                c.highestValue(),
                new CorrectedEcg(c.signal(), edits.marks())));
      } else if (c.kind() != ChannelKind.ECG) {
        channels.add(c);
      }
    }
    return new Recording(
        recording.startDate(),
        recording.startTime(),
        recording.durationSeconds(),
        channels,
        recording.annotations(),
        recording.warnings(),
        recording.source());
  }

  /** Those that a signal carries, be it only through a derivation; by time. */
  public static List<BeatMark> marksOf(Signal ecg) {
    Signal lead = ecg instanceof Derivation derivation ? derivation.active().signal() : ecg;
    return lead instanceof CorrectedEcg corrected ? corrected.marks : List.of();
  }

  @Override
  public double rateHz() {
    return recorded.rateHz();
  }

  @Override
  public long length() {
    return recorded.length();
  }

  @Override
  public double[] read(long first, int count) {
    return recorded.read(first, count);
  }
}
