package rouse.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContrastTest {
  /** SciPy 1.17.1: ttest_rel of the eight people's means. */
  @Test
  void peopleOfOneWeightGiveThePairedTest() {
    Lehmer random = new Lehmer(12345);
    ClusteredMean first = new ClusteredMean(1);
    ClusteredMean second = new ClusteredMean(1);
    for (int person = 0; person < 8; person++) {
      for (int row = 0; row <= person; row++) {
        first.add(person, 1.0 / (person + 1), new double[] {random.next() + 0.2});
      }
      for (int row = 0; row < 3; row++) {
        second.add(person, 1, new double[] {random.next()});
      }
    }
    TTest test = new Contrast(List.of(first), List.of(second)).test(0);

    assertThat(test.t()).isCloseTo(-0.167853275660, within(1e-9));
    assertThat(test.degreesOfFreedom()).isCloseTo(7, within(1e-9));
    assertThat(test.p()).isCloseTo(0.871445287555, within(1e-9));
    assertThat(test.difference() + test.margin()).isCloseTo(0.226193497306, within(1e-8));
  }

  /** SciPy 1.17.1: ttest_1samp, ndimage.label and an exact permutation_test of the signs. */
  @Test
  void aRunIsHeldAgainstTheLargestOfEveryTurning() {
    Lehmer random = new Lehmer(777);
    ClusteredMean mean = new ClusteredMean(12);
    for (int person = 0; person < 9; person++) {
      mean.add(
          person,
          1,
          IntStream.range(0, 12)
              .mapToDouble(i -> random.next() + (i >= 4 && i < 8 ? 0.35 : 0))
              .toArray());
    }
    List<ClusterPermutation.Run> runs = new Contrast(List.of(mean), List.of()).runs(1);

    assertThat(runs)
        .map(run -> List.of(run.first(), run.last(), run.p()))
        .containsExactly(List.of(2, 2, 0.4296875), List.of(4, 7, 0.00390625));
    assertThat(runs.get(1).mass()).isCloseTo(16.580505012653, within(1e-9));
  }

  @Test
  void controlsThatAllShareOneClusterCannotBeTested() {
    Lehmer random = new Lehmer(5);
    ClusteredMean events = new ClusteredMean(1);
    ClusteredMean controls = new ClusteredMean(1);
    for (int i = 0; i < 50; i++) {
      events.add(i, 1, new double[] {random.next() + 1});
      controls.add("one", 1, new double[] {random.next()});
    }

    assertThat(new Contrast(List.of(events), List.of(controls)).test(0).p()).isNaN();
  }

  @Test
  void noPIsZero() {
    assertThat(new TTest(100, 1, 3000).p()).isBetween(Double.MIN_NORMAL, 1e-300);
  }
}
