package rouse.detect.stages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.detect.catalog.Detectors;
import rouse.stats.Confusion;
import rouse.study.Annotation;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Hypnogram;
import rouse.study.MissingChannelException;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.Signal;
import rouse.study.Suggestion;

/** Makes, cuts and stages recordings for the stager's tests. */
public final class Nights {
  public static final Detector SHIPPED = Detectors.named(Stager.NAME);

  private Nights() {}

  public static Channel channel(String label, double rateHz, int length, IntToDoubleFunction x) {
    double[] samples = new double[length];
    Arrays.setAll(samples, x);
    return new Channel(
        label, ChannelKind.ofLabel(label), "uV", -1e4, 1e4, Signal.of(rateHz, samples));
  }

  /** A wave in noise at 100 Hz, with a frequency and a size for each epoch. */
  public static Channel tones(
      int epochs, IntToDoubleFunction hz, IntToDoubleFunction microvolts, long seed) {
    Random random = new Random(seed);
    return channel(
        "C4-M1",
        100,
        3000 * epochs,
        i ->
            microvolts.applyAsDouble(i / 3000)
                * (Math.sin(2 * Math.PI * hz.applyAsDouble(i / 3000) * i / 100)
                    + 0.3 * random.nextGaussian()));
  }

  /** These epochs of a channel, in this order, in memory. */
  public static Channel spliced(Channel channel, int[] epochs) {
    double rateHz = channel.signal().rateHz();
    int size = (int) (30 * rateHz);
    double[] all = samples(channel);
    return channel(
        channel.label(),
        rateHz,
        size * epochs.length,
        i -> all[epochs[i / size] * size + i % size]);
  }

  public static double[] samples(Channel channel) {
    return channel.signal().read(0, (int) channel.signal().length());
  }

  /** The stages of some epochs, as a person's scoring. */
  public static Scoring scoring(int[] stages, IntPredicate given) {
    List<Annotation> events = new ArrayList<>();
    for (int epoch = 0; epoch < stages.length; epoch++) {
      if (given.test(epoch) && stages[epoch] != Stages.NONE) {
        events.add(new Annotation(30.0 * epoch, 30, Stages.ALL.get(stages[epoch]), ""));
      }
    }
    return Scoring.of(events);
  }

  public static int[] stagesOf(List<Annotation> events, double seconds) {
    return Stages.of(
        Hypnogram.of(Scoring.of(events).events(), seconds), Hypnogram.epochsIn(seconds));
  }

  /** By the shipped model, with no stage given. */
  public static int[] stage(Channel... channels) throws MissingChannelException {
    return stage(Recording.of(List.of(channels)));
  }

  public static int[] stage(Recording recording) throws MissingChannelException {
    return stages(SHIPPED.analyse(recording, Hypnogram.UNSTAGED), recording);
  }

  public static int[] stages(Detector.Analysis analysis, Recording recording) {
    int[] stages = Stages.none(Hypnogram.epochsIn(recording.durationSeconds()));
    for (Suggestion found :
        Detection.ofWhole(analysis, recording.durationSeconds()).suggestions()) {
      if (found.type().isStage()) {
        stages[Hypnogram.epochAt(found.onsetSeconds())] = Stages.ALL.indexOf(found.type());
      }
    }
    return stages;
  }

  /** Over the epochs that both staged. */
  public static Confusion compare(int[] first, int[] second) {
    int[] both =
        IntStream.range(0, first.length)
            .filter(epoch -> first[epoch] != Stages.NONE && second[epoch] != Stages.NONE)
            .toArray();
    return new Confusion(
        Stages.COUNT,
        Arrays.stream(both).map(epoch -> first[epoch]).toArray(),
        Arrays.stream(both).map(epoch -> second[epoch]).toArray());
  }
}
