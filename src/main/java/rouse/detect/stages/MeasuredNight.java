package rouse.detect.stages;

import java.util.List;
import rouse.study.ChannelKind;

/**
 * All that the stager knows of a recording.
 *
 * @param eeg at least one, the preferred first
 * @param eog {@link MeasuredLead#absent} if there is none, and likewise the chin
 */
public record MeasuredNight(List<MeasuredLead> eeg, MeasuredLead eog, MeasuredLead chin) {
  public MeasuredNight {
    eeg = List.copyOf(eeg);
  }

  /** Sorts leads by kind. One of them must be an EEG. */
  public static MeasuredNight of(List<MeasuredLead> leads) {
    return new MeasuredNight(
        leads.stream().filter(lead -> lead.kind() == ChannelKind.EEG).toList(),
        first(leads, ChannelKind.EOG),
        first(leads, ChannelKind.CHIN));
  }

  public int epochs() {
    return eog.epochs();
  }

  private static MeasuredLead first(List<MeasuredLead> leads, ChannelKind kind) {
    return leads.stream()
        .filter(lead -> lead.kind() == kind)
        .findFirst()
        .orElseGet(() -> MeasuredLead.absent(kind, leads.get(0).epochs()));
  }
}
