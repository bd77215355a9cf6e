package rouse.learn.stages;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rouse.detect.stages.MeasuredLead;
import rouse.detect.stages.MeasuredNight;
import rouse.detect.stages.Stages;
import rouse.study.ChannelKind;

/**
 * Measured epochs with the stages that a person gave them.
 *
 * @param stages not copied
 */
@SuppressWarnings("ArrayRecordComponent")
record StagedNight(MeasuredNight night, int[] stages) {
  /** One after the other. They must have equally many EEG leads. */
  static StagedNight joined(List<StagedNight> parts) {
    List<List<MeasuredLead>> leads = parts.stream().map(part -> part.leads().toList()).toList();
    return new StagedNight(
        MeasuredNight.of(
            IntStream.range(0, leads.get(0).size())
                .mapToObj(i -> MeasuredLead.joined(leads.stream().map(l -> l.get(i)).toList()))
                .toList()),
        parts.stream().flatMapToInt(part -> Arrays.stream(part.stages)).toArray());
  }

  /** These epochs in this order; a negative number makes a missing epoch. */
  StagedNight at(int[] epochs) {
    return new StagedNight(
        MeasuredNight.of(leads().map(lead -> lead.at(epochs)).toList()),
        Arrays.stream(epochs).map(epoch -> epoch < 0 ? Stages.NONE : stages[epoch]).toArray());
  }

  /** With its EEG, and those other leads whose kinds are named. */
  StagedNight with(Set<ChannelKind> kinds) {
    return new StagedNight(
        MeasuredNight.of(
            leads()
                .filter(lead -> lead.kind() == ChannelKind.EEG || kinds.contains(lead.kind()))
                .toList()),
        stages);
  }

  /** Each epoch's stage as probabilities. */
  double[][] certainties() {
    return Arrays.stream(stages).mapToObj(Stages::certain).toArray(double[][]::new);
  }

  /** The epochs that have both a stage and this lead. */
  IntStream examples(MeasuredLead lead) {
    return lead.measured().filter(epoch -> stages[epoch] != Stages.NONE);
  }

  private Stream<MeasuredLead> leads() {
    return Stream.concat(night.eeg().stream(), Stream.of(night.eog(), night.chin()));
  }
}
