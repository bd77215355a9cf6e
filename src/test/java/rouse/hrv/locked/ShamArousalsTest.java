package rouse.hrv.locked;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import rouse.RealData;
import rouse.heart.RrSeries;
import rouse.hrv.ScoredBeats;
import rouse.io.open.Recordings;
import rouse.io.table.CohortTable;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.Recording;

/**
 * The effects on sixteen real nights. Sham arousals lie at random times of calm sleep, and the
 * scored ones stay in the scoring.
 */
class ShamArousalsTest {
  private static final int SEEDS = Integer.getInteger("rouse.shamSeeds", 30);
  private static final int SHAMS_A_NIGHT = 32;
  private static final List<Quantity> QUANTITIES =
      List.of(Quantity.RR, Quantity.LF, Quantity.HF, Quantity.LF_HF);
  private static final Alignment ALIGNMENT = Alignment.STANDARD;
  private static final List<Sleeper> NIGHTS = new ArrayList<>();

  /** So many nights are analysed together. */
  private record Design(int nights, boolean byPerson) {}

  private record Sleeper(
      Arousal.Source source,
      RrSeries series,
      Hypnogram hypnogram,
      List<Event> scored,
      NightCourses courses) {
    List<Event> shams(Random random) {
      List<Event> shams = new ArrayList<>();
      for (int tries = 0; tries < 1000 && shams.size() < SHAMS_A_NIGHT; tries++) {
        double onset = random.nextDouble() * series.span().toSeconds();
        if (hypnogram.stageAt(onset).isSleep()
            && Stream.concat(scored.stream(), shams.stream())
                .noneMatch(e -> e.overlaps(onset - 60, onset + 90))) {
          shams.add(Event.manual(onset, onset + 5, EventType.AROUSAL, ""));
        }
      }
      return shams;
    }

    List<Matched> match(List<Event> arousals) {
      ControlTimes controls =
          new ControlTimes(
              series,
              hypnogram,
              Stream.concat(scored.stream(), arousals.stream()).toList(),
              courses,
              ALIGNMENT);
      List<Matched> matched = new ArrayList<>();
      for (Event event : arousals) {
        double onset = event.onsetSeconds();
        courses
            .around(onset, event.endSeconds())
            .ifPresent(
                moment ->
                    matched.add(
                        new Matched(
                            source,
                            moment,
                            controls.draw(
                                onset,
                                event.endSeconds(),
                                hypnogram.stageAt(onset),
                                time -> true))));
      }
      return matched;
    }
  }

  @BeforeAll
  static void read() throws IOException {
    for (CohortTable.Entry row : CohortTable.read(RealData.path("nights/slpdb/cohort.csv"))) {
      try (Recording recording = Recordings.open(row.recording())) {
        ScoredBeats beats =
            ScoredBeats.of(
                row.recording(),
                recording,
                row.scoring(),
                null,
                read -> read,
                (file, warnings) -> {});
        NIGHTS.add(
            new Sleeper(
                new Arousal.Source(row.recording(), row.scoring(), row.person()),
                beats.series(),
                beats.hypnogram(),
                beats.scoring().events().stream()
                    .filter(e -> e.type() == EventType.AROUSAL)
                    .toList(),
                new NightCourses(beats.series(), new EegChinFindings(recording), ALIGNMENT)));
      }
    }
  }

  @AfterAll
  static void forget() {
    NIGHTS.clear();
  }

  @Test
  void aboutOneShamEffectInTwentyIsSignificant() {
    List<Design> designs =
        List.of(
            new Design(1, false),
            new Design(4, false),
            new Design(4, true),
            new Design(16, false),
            new Design(16, true));
    Map<Design, List<Double>> ps = new LinkedHashMap<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      List<List<Matched>> shams =
          NIGHTS.stream().map(night -> night.match(night.shams(random))).toList();
      for (Design design : designs) {
        for (int first = 0; first < shams.size(); first += design.nights) {
          List<Matched> some =
              shams.subList(first, first + design.nights).stream().flatMap(List::stream).toList();
          QUANTITIES.stream()
              .flatMap(quantity -> Effect.of(some, quantity, ALIGNMENT, design.byPerson).stream())
              .map(effect -> effect.test().p())
              .filter(Double::isFinite)
              .forEach(ps.computeIfAbsent(design, d -> new ArrayList<>())::add);
        }
      }
    }

    ps.forEach(
        (design, own) ->
            System.out.printf(
                Locale.ROOT, "%s: %.1f %% of %d%n", design, percentSignificant(own), own.size()));
    assertThat(ps)
        .hasSameSizeAs(designs)
        .allSatisfy(
            (design, own) -> assertThat(percentSignificant(own)).as("%s", design).isLessThan(12));
    assertThat(percentSignificant(ps.values().stream().flatMap(List::stream).toList()))
        .isBetween(3.0, 7.0);
  }

  @Test
  void theScoredArousalsFallInRrIsSignificantAndFoundAtTheMinimum() {
    List<Matched> all =
        NIGHTS.stream().flatMap(night -> night.match(night.scored).stream()).toList();
    List<Matched> one = all.stream().filter(m -> m.source().person().equals("slp04")).toList();

    assertThat(
            Stream.of(
                    Effect.of(all, Quantity.RR, ALIGNMENT, true),
                    Effect.of(all, Quantity.RR, ALIGNMENT, false),
                    Effect.of(one, Quantity.RR, ALIGNMENT, false))
                .map(Optional::orElseThrow))
        .allSatisfy(
            effect -> {
              assertThat(Effect.percent(effect.test().difference())).isLessThan(-3);
              assertThat(effect.test().p()).isLessThan(0.01);
              assertThat(effect.curves().spans())
                  .anyMatch(span -> span.fromSeconds() < 0 && span.toSeconds() > 0);
            });
  }

  private static double percentSignificant(List<Double> ps) {
    return 100.0 * (double) ps.stream().filter(p -> p < Course.ALPHA).count() / ps.size();
  }
}
