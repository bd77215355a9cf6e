package rouse.detect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import rouse.demo.DemoNight;
import rouse.detect.beta.BetaRule;
import rouse.detect.catalog.FamilyDetectors;
import rouse.heart.BeatDetector;
import rouse.io.samples.SplicedSignal;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.Signal;
import rouse.study.Suggestion;

class GapsTest {
  private static final int PART_SECONDS = 600;
  private static final int GAP_SECONDS = 1800;

  private final Recording demo = DemoNight.of(0.5, DemoNight.DEFAULT_SEED).recording();
  private final AtomicInteger readsInGap = new AtomicInteger();

  @Test
  void skippingAGapChangesNoSuggestionAndNoBeat() {
    Recording skipping = interrupted(GAP_SECONDS, true);
    Recording reading = interrupted(GAP_SECONDS, false);
    assertThat(suggestions(skipping)).isNotEmpty().isEqualTo(suggestions(reading));
    assertThat(beats(skipping)).isNotEmpty().isEqualTo(beats(reading));
  }

  @Test
  void aDayWithoutSamplesIsNotRead() {
    Recording recording = interrupted(86_400, true);
    suggestions(recording);
    beats(recording);
    assertThat(readsInGap).hasValue(0);
  }

  private static List<Suggestion> suggestions(Recording recording) {
    List<Detector> detectors = new ArrayList<>(FamilyDetectors.standard());
    detectors.add(BetaRule.STANDARD);
    return new Pipeline(recording, detectors, Scoring.EMPTY).finish().scoring().suggestions();
  }

  private static double[] beats(Recording recording) {
    Signal ecg = recording.channels(ChannelKind.ECG).get(0).signal();
    return BeatDetector.detect(ecg, 0, ecg.durationSeconds());
  }

  private Recording interrupted(int gapSeconds, boolean tellsGaps) {
    return Recording.of(
        demo.channels().stream()
            .map(
                c ->
                    new Channel(
                        c.label(),
                        c.kind(),
                        c.unit(),
                        c.lowestValue(),
                        c.highestValue(),
                        interrupted(c.signal(), gapSeconds, tellsGaps)))
            .toList());
  }

  private Signal interrupted(Signal whole, int gapSeconds, boolean tellsGaps) {
    double rateHz = whole.rateHz();
    long part = Math.round(PART_SECONDS * rateHz);
    long resumes = part + Math.round(gapSeconds * rateHz);
    Signal spliced =
        new SplicedSignal(
            rateHz,
            resumes + part,
            List.of(
                new SplicedSignal.Piece(0, part, whole, 0),
                new SplicedSignal.Piece(resumes, part, whole, part)));
    return new Signal() {
      @Override
      public double rateHz() {
        return rateHz;
      }

      @Override
      public long length() {
        return spliced.length();
      }

      @Override
      public double[] read(long first, int count) {
        // Choosing a channel takes a few short looks, wherever they fall.
        boolean sweeps = count >= 200 * rateHz;
        if (sweeps && first > part + 3600 * rateHz && first + count < resumes - 3600 * rateHz) {
          readsInGap.incrementAndGet();
        }
        return spliced.read(first, count);
      }

      @Override
      public boolean mayHaveSamples(double fromSeconds, double toSeconds) {
        return !tellsGaps || spliced.mayHaveSamples(fromSeconds, toSeconds);
      }
    };
  }
}
