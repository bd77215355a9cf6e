package rouse.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rouse.detect.Suggested;
import rouse.study.Annotation;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Scoring;
import rouse.study.Suggestion;

/** The rules find in the signals what was planned, given the true stages and arousals. */
class PlannedEventsTest {
  private static final Night NIGHT = Night.DEFAULT;
  private static final Suggested FOUND =
      Suggested.in(
          NIGHT.demo().recording(),
          Scoring.of(NIGHT.events(e -> e.type().isStage() || e.type() == EventType.AROUSAL)));

  private static List<EventType> foundAt(Annotation planned) {
    return FOUND.likely(Family.of(planned.type()).orElseThrow()).stream()
        .filter(s -> s.onsetSeconds() + s.durationSeconds() / 2 > planned.onsetSeconds())
        .filter(s -> s.onsetSeconds() + s.durationSeconds() / 2 < planned.endSeconds())
        .map(Suggestion::type)
        .toList();
  }

  @Test
  void everyApneaHypopneaAndDesaturationIsFoundOnceWithItsType() {
    assertThat(
            NIGHT.events(e -> e.type().isApneaOrHypopnea() || e.type() == EventType.DESATURATION))
        .allSatisfy(planned -> assertThat(foundAt(planned)).containsExactly(planned.type()));
    assertThat(FOUND.likely(Family.DESATURATIONS))
        .hasSameSizeAs(NIGHT.events(EventType.DESATURATION));
  }

  @Test
  void legMovementsAreFoundButForThoseThatEndAnApnea() {
    List<Annotation> apneas = NIGHT.events(e -> e.type().isApneaOrHypopnea());
    List<Annotation> movements = NIGHT.events(EventType.LEG_MOVEMENT);
    for (Annotation movement : movements) {
      boolean tied =
          apneas.stream().anyMatch(a -> Math.abs(a.endSeconds() - movement.onsetSeconds()) < 1);
      assertThat(foundAt(movement)).hasSize(tied ? 0 : 1);
    }
    assertThat(FOUND.likely(Family.LEGS)).hasSizeLessThan(movements.size());
  }
}
