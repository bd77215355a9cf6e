package rouse.learn.stages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import rouse.detect.stages.LeadReader;
import rouse.detect.stages.MeasuredLead;
import rouse.detect.stages.MeasuredNight;
import rouse.detect.stages.Stages;
import rouse.learn.Night;
import rouse.study.ChannelKind;
import rouse.study.Hypnogram;
import rouse.study.Signal;

/**
 * Measures a recording that is too short to stage, for the shape trees. It gets three EEG leads, so
 * that they learn no one place on the head: its own, a mixture of that with the EOG, and the EOG,
 * which is also a frontal EEG.
 */
final class Clips {
  static final int OWN_LEAD = 0;
  static final int EOG_AS_EEG = 2;

  private static final int STEP_SECONDS = 15;

  /** So much of a window's ends may lie in another stage. */
  private static final int SLACK_SECONDS = 3;

  private Clips() {}

  /** Its epochs overlap by half. */
  static StagedNight measure(Night clip, List<LeadReader> readers) {
    double lastStart = clip.recording().durationSeconds() - Hypnogram.EPOCH_SECONDS;
    int[] starts =
        IntStream.iterate(0, s -> s == 0 || s <= lastStart, s -> s + STEP_SECONDS).toArray();
    LeadReader eeg = readers.get(0);
    Optional<LeadReader> eog = first(readers, ChannelKind.EOG);
    MeasuredLead none = MeasuredLead.absent(ChannelKind.EEG, starts.length);
    Optional<MeasuredLead> eyes = eog.map(reader -> windows(reader, starts));
    List<MeasuredLead> leads = new ArrayList<>(List.of(windows(eeg, starts)));
    long seed = String.valueOf(clip.member().recording().getFileName()).hashCode();
    leads.add(
        eog.filter(reader -> reader.signal().rateHz() == eeg.signal().rateHz())
            .map(reader -> windows(mixed(eeg, reader, new SplittableRandom(seed)), starts))
            .orElse(none));
    leads.add(
        eyes.map(lead -> new MeasuredLead("", ChannelKind.EEG, lead.waves(), lead.spectra()))
            .orElse(none));
    eyes.ifPresent(leads::add);
    first(readers, ChannelKind.CHIN).ifPresent(reader -> leads.add(windows(reader, starts)));
    return new StagedNight(
        MeasuredNight.of(leads), Arrays.stream(starts).map(s -> stageFrom(s, clip)).toArray());
  }

  private static Optional<LeadReader> first(List<LeadReader> readers, ChannelKind kind) {
    return readers.stream().filter(reader -> reader.kind() == kind).findFirst();
  }

  private static MeasuredLead windows(LeadReader reader, int[] starts) {
    return MeasuredLead.joined(Arrays.stream(starts).mapToObj(s -> reader.read(s, 1)).toList());
  }

  private static LeadReader mixed(LeadReader eeg, LeadReader eog, SplittableRandom random) {
    double weight = random.nextDouble(0.4, 1.2) * (random.nextBoolean() ? 1 : -1);
    int length = (int) eeg.signal().length();
    double[] samples = eeg.signal().read(0, length);
    double[] added = eog.signal().read(0, length);
    Arrays.setAll(samples, i -> samples[i] + weight * added[i]);
    return new LeadReader("", ChannelKind.EEG, Signal.of(eeg.signal().rateHz(), samples));
  }

  /** A clip's stages need not change at multiples of 30 s, so its hypnogram is too coarse. */
  private static int stageFrom(int start, Night clip) {
    double end = start + Hypnogram.EPOCH_SECONDS;
    return clip.events().stream()
        .filter(event -> event.type().isStage() && event.onsetSeconds() <= start + SLACK_SECONDS)
        .filter(event -> event.onsetSeconds() + event.durationSeconds() >= end - SLACK_SECONDS)
        .mapToInt(event -> Stages.ALL.indexOf(event.type()))
        .findFirst()
        .orElse(Stages.NONE);
  }
}
