package rouse.hrv.locked;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import rouse.Internal;
import rouse.stats.TTest;

/**
 * The selected arousals in groups, and the differences between those.
 *
 * @param arousals those left out as well
 * @param byPerson whether each person's arousals are averaged first, so that people are what counts
 */
public record Analysis(
    List<Arousal> arousals,
    Alignment alignment,
    Criteria criteria,
    boolean byPerson,
    List<Group> groups) {

  private static final int PHASES = 4;

  /**
   * A t-test of two groups in one phase.
   *
   * @param p with Bonferroni's correction for the phases and the pairs of groups
   */
  public record Difference(Group first, Group second, int phase, TTest test, double p) {}

  /** The arousals must have been measured with this alignment. Groups are in order of name. */
  public static Analysis of(
      List<Arousal> arousals,
      Alignment alignment,
      Criteria criteria,
      Grouping grouping,
      boolean byPerson) {
    return of(arousals, alignment, criteria, List.of(grouping), byPerson);
  }

  /** The same, with a group for each combination of several things. */
  @Internal
  public static Analysis of(
      List<Arousal> arousals,
      Alignment alignment,
      Criteria criteria,
      List<Grouping> groupings,
      boolean byPerson) {
    List<Group> groups =
        arousals.stream()
            .filter(criteria::includes)
            .collect(
                Collectors.groupingBy(
                    arousal -> Grouping.nameOf(arousal, groupings),
                    TreeMap::new,
                    Collectors.toList()))
            .entrySet()
            .stream()
            .map(group -> new Group(group.getKey(), group.getValue(), alignment, byPerson))
            .toList();
    return new Analysis(List.copyOf(arousals), alignment, criteria, byPerson, groups);
  }

  /** The paper's, of each two groups that are large enough to test. */
  public List<Difference> differences(Quantity quantity) {
    List<Group> tested =
        groups.stream().filter(g -> g.phases(quantity).flatMap(Course::anova).isPresent()).toList();
    int comparisons = PHASES * tested.size() * (tested.size() - 1) / 2;
    List<Difference> differences = new ArrayList<>();
    for (int a = 0; a < tested.size(); a++) {
      Group first = tested.get(a);
      for (Group second : tested.subList(a + 1, tested.size())) {
        for (int phase = 0; phase < PHASES; phase++) {
          TTest test =
              TTest.ofGroups(
                  first.phases(quantity).orElseThrow().values(phase),
                  second.phases(quantity).orElseThrow().values(phase));
          differences.add(new Difference(first, second, phase, test, test.bonferroni(comparisons)));
        }
      }
    }
    return differences;
  }

  /**
   * What a reader of the paper's means and tests should know, a sentence each; the first says how
   * many count.
   */
  public List<String> notes() {
    return new Notes(this).ofPaper();
  }

  /** The same for the effects against control times. */
  @Internal
  public List<String> effectNotes() {
    return new Notes(this).ofEffects();
  }
}
