package rouse.detect.catalog;

import java.util.Set;
import rouse.detect.Detector;
import rouse.hrv.locked.Analysis;
import rouse.study.ChannelKind;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.study.KnownEvents;
import rouse.study.MissingChannelException;
import rouse.study.Recording;

/**
 * A detector of arousals that stays out of a study of breathing alone. It would take the deep
 * breath after each event for an arousal, which nobody could confirm and each would have to reject.
 */
record BeyondBreathing(Detector arousals) implements Detector {
  private static final Set<ChannelKind> WITNESSES =
      Set.of(ChannelKind.EEG, ChannelKind.EOG, ChannelKind.CHIN, ChannelKind.ECG);

  @Override
  public String name() {
    return arousals.name();
  }

  @Override
  public Set<EventType> suggests() {
    return arousals.suggests();
  }

  @Override
  public Set<Family> reads() {
    return arousals.reads();
  }

  @Override
  public Analysis analyse(Recording recording, Hypnogram hypnogram) throws MissingChannelException {
    return arousals.analyse(checked(recording), hypnogram);
  }

  @Override
  public Analysis analyse(Recording recording, KnownEvents known) throws MissingChannelException {
    return arousals.analyse(checked(recording), known);
  }

  private static Recording checked(Recording recording) throws MissingChannelException {
    if (recording.channels().stream().noneMatch(channel -> WITNESSES.contains(channel.kind()))) {
      throw new MissingChannelException(
          "arousals need an EEG, EOG, chin EMG or ECG channel, and there is none");
    }
    return recording;
  }
}
