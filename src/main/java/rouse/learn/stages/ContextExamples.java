package rouse.learn.stages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import rouse.detect.stages.ContextRows;
import rouse.detect.stages.MeasuredLead;
import rouse.detect.stages.Stages;
import rouse.study.ChannelKind;

/** Draws a night's rows for the context trees. Each EEG lead stands for any other. */
final class ContextExamples {
  private static final int ROWS_A_VARIATION = 60;
  private static final int MOST_ROWS_AN_EPOCH = 5;

  /** Most rows have no EOG, since one EEG lead must be enough. */
  private static final double SHARE_WITH_EOG = 0.4;

  private ContextExamples() {}

  static StageRows of(StagedNight whole, int mostRows, Random random) {
    StageRows examples = new StageRows(Stages.WAKE);
    Variations variations = new Variations(random);
    int wanted = Math.min(mostRows, MOST_ROWS_AN_EPOCH * whole.stages().length);
    int count = Math.max(2, wanted / ROWS_A_VARIATION);
    for (int i = 0; i < count; i++) {
      StagedNight staged = whole.at(variations.epochs(whole.stages()));
      List<MeasuredLead> leads = staged.night().eeg();
      MeasuredLead eeg = variations.onAnotherRecorder(leads.get(i % leads.size()));
      MeasuredLead eog =
          random.nextDouble() < SHARE_WITH_EOG
              ? staged.night().eog()
              : MeasuredLead.absent(ChannelKind.EOG, eeg.epochs());
      ContextRows rows = new ContextRows(eeg, eog);
      for (int epoch : some(staged.examples(eeg), ROWS_A_VARIATION, random)) {
        examples.add(rows.row(epoch), staged.stages()[epoch]);
      }
    }
    return examples;
  }

  /** At most so many, at random. */
  static int[] some(IntStream epochs, int most, Random random) {
    List<Integer> all = new ArrayList<>(epochs.boxed().toList());
    Collections.shuffle(all, random);
    return all.stream().limit(most).mapToInt(Integer::intValue).toArray();
  }
}
