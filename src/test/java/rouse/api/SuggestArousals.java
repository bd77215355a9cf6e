package rouse.api;

import java.io.IOException;
import java.nio.file.Path;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.detect.catalog.Detectors;
import rouse.io.open.Recordings;
import rouse.io.store.ScoringFile;
import rouse.io.store.StoredScoring;
import rouse.study.Fingerprint;
import rouse.study.KnownEvents;
import rouse.study.MissingChannelException;
import rouse.study.Recording;
import rouse.study.Scoring;

/** The example of docs/api.md, where a test holds the page to this code. */
final class SuggestArousals {
  private SuggestArousals() {}

  static void write(Path edf, Path scoringFile) throws IOException, MissingChannelException {
    try (Recording recording = Recordings.open(edf)) {
      double seconds = recording.durationSeconds();
      Scoring scoring = Scoring.of(recording.annotations());

      Detector detector = Detectors.named("standard");
      Detector.Analysis analysis = detector.analyse(recording, KnownEvents.of(scoring, seconds));
      Detection found = Detection.ofWhole(analysis, seconds);

      scoring = scoring.withSuggestions(detector.family(), found.suggestions());
      ScoringFile.writeCopy(scoringFile, StoredScoring.of(Fingerprint.of(recording), scoring));
    }
  }
}
