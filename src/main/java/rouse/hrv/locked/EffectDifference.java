package rouse.hrv.locked;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import rouse.Internal;
import rouse.stats.Contrast;
import rouse.stats.TTest;

/**
 * One group's {@link Effect} less another's, in log ratios.
 *
 * @param n the people, or else the arousals, that are compared
 * @param p with Bonferroni's correction for the pairs of groups
 */
@Internal
public record EffectDifference(
    Group first, Group second, Method method, int n, TTest test, double p) {
  /** How two groups are compared. */
  public enum Method {
    /** Of the people who are in both. */
    PAIRED_T,
    /** Of each person's mean, where few are in both. Those few only make it more cautious. */
    WELCH_T,
    /** Among too few people, with {@link Unit#STRETCH} as the unit. */
    STRETCHES
  }

  /** Of each two groups that are large enough to test. */
  public static List<EffectDifference> of(Analysis analysis, Quantity quantity) {
    List<Group> tested =
        analysis.groups().stream()
            .filter(g -> g.effect(quantity).filter(Effect::isTested).isPresent())
            .toList();
    int pairs = tested.size() * (tested.size() - 1) / 2;
    List<EffectDifference> differences = new ArrayList<>();
    for (int i = 0; i < tested.size(); i++) {
      for (Group second : tested.subList(i + 1, tested.size())) {
        Comparison c =
            compare(
                tested.get(i).effect(quantity).orElseThrow(),
                second.effect(quantity).orElseThrow());
        differences.add(
            new EffectDifference(
                tested.get(i), second, c.method, c.n, c.test, c.test.bonferroni(pairs)));
      }
    }
    return differences;
  }

  private record Comparison(Method method, int n, TTest test) {}

  private static Comparison compare(Effect first, Effect second) {
    if (first.unit() == Unit.STRETCH || second.unit() == Unit.STRETCH) {
      Effect.Means a = first.changes(Unit.STRETCH);
      Effect.Means b = second.changes(Unit.STRETCH);
      Contrast contrast =
          new Contrast(List.of(a.arousals(), b.controls()), List.of(a.controls(), b.arousals()));
      return new Comparison(
          Method.STRETCHES, first.arousals() + second.arousals(), contrast.test(0));
    }
    Map<String, Double> a = first.ofEachPerson();
    Map<String, Double> b = second.ofEachPerson();
    List<String> shared = a.keySet().stream().filter(b::containsKey).toList();
    return shared.size() > 1 && 2 * shared.size() >= Math.min(a.size(), b.size())
        ? new Comparison(
            Method.PAIRED_T, shared.size(), TTest.paired(values(a, shared), values(b, shared)))
        : new Comparison(
            Method.WELCH_T,
            a.size() + b.size() - shared.size(),
            TTest.ofGroups(values(a, a.keySet()), values(b, b.keySet())));
  }

  private static double[] values(Map<String, Double> effects, Collection<String> people) {
    return people.stream()
        .mapToDouble(person -> Objects.requireNonNull(effects.get(person)))
        .toArray();
  }
}
