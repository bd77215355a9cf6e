package rouse.hrv.locked;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a reader of an {@link Analysis} should know, a sentence each. */
final class Notes {
  private static final int SMALL = 10;

  private final Analysis analysis;
  private final List<Arousal> included;
  private final List<String> notes = new ArrayList<>();

  Notes(Analysis analysis) {
    this.analysis = analysis;
    included = analysis.groups().stream().flatMap(group -> group.arousals().stream()).toList();
    notes.add(included.size() + " of " + analysis.arousals().size() + " arousals are included.");
  }

  List<String> ofPaper() {
    for (Group group : analysis.groups()) {
      int n = analysis.byPerson() ? group.people() : group.arousals().size();
      size(group, n, n >= Course.FEWEST_TESTED);
    }
    long people = included.stream().map(arousal -> arousal.source().person()).distinct().count();
    if (!analysis.byPerson() && people < included.size()) {
      notes.add(
          people == 1
              ? "All are of one person and are treated as independent: the tests say nothing of other people."
              : "They are of "
                  + people
                  + " people, and those of one person are treated as independent: p-values are too small.");
    } else if (people < analysis.groups().stream().mapToInt(Group::people).sum()) {
      notes.add("Some people are in several groups, which the t-test treats as independent.");
    }
    count(
        "With an edge of the map distorting the baseline of the band powers", Response::isNearEdge);
    addFindings();
    notes.add(
        "The paper's method is biased, and finds changes at random times too: "
            + (analysis.alignment().anchor() == Anchor.MINIMUM
                ? "aligning on the RR minimum makes a dip, and "
                : "")
            + "a mean of percent changes leans upward. Report the effects against control times instead.");
    return notes;
  }

  List<String> ofEffects() {
    count(
        "Left out for want of an undisturbed control time in their stage",
        response -> response.matched().controls().isEmpty());
    List<String> ofFew = new ArrayList<>();
    for (Group group : analysis.groups()) {
      group
          .effect(Quantity.RR)
          .ifPresent(
              effect -> {
                size(group, effect.n(), !Double.isNaN(effect.test().p()));
                if (effect.unit() == Unit.STRETCH) {
                  ofFew.add("'" + group.name() + "'");
                }
              });
    }
    if (!ofFew.isEmpty()) {
      notes.add(
          "With too few people in "
              + String.join(", ", ofFew)
              + ", the tests count stretches of 5 min and say nothing of other people.");
    }
    addFindings();
    return notes;
  }

  private void size(Group group, int n, boolean tested) {
    if (n < SMALL || !tested) {
      String verdict =
          tested
              ? "small, so its tests are weak"
              : n < Course.FEWEST_TESTED
                  ? "too small to test"
                  : "too close together in time to test, or its controls are";
      notes.add("The group '" + group.name() + "' (n = " + n + ") is " + verdict + ".");
    }
  }

  private void addFindings() {
    add(
        "Suggestions that nobody has reviewed, and that the ECG may have helped to find",
        included.stream().filter(a -> a.findings().contains(Reason.UNREVIEWED)));
    count(
        "Without EEG for beta power or K-complexes",
        response -> response.curve(Quantity.BETA).isEmpty());
  }

  private void count(String words, Predicate<Response> which) {
    add(words, included.stream().filter(arousal -> arousal.response().filter(which).isPresent()));
  }

  private void add(String words, Stream<Arousal> arousals) {
    long count = arousals.count();
    if (count > 0) {
      notes.add(words + ": " + count + ".");
    }
  }
}
