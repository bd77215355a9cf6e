package rouse.detect.standard;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import rouse.detect.Confidence;
import rouse.detect.HeldBack;
import rouse.stats.Interval;
import rouse.study.ArousalRules;
import rouse.study.EventType;
import rouse.study.Suggestion;

/** Turns the probabilities of a run of seconds into suggestions that obey the arousal rules. */
final class Arousals {
  private static final String VERSION = Standard.NAME + " 2";
  private static final ArousalRules RULES = ArousalRules.STANDARD;
  private static final int SHORTEST_SECONDS = (int) Math.ceil(RULES.shortestSeconds());

  /**
   * Back from an onset to the end of a rival, to its peak, and to what decides on that. The
   * neighbours that {@link Prevalence} asks lie within this too.
   */
  static final int BEFORE_SECONDS =
      (int) Math.ceil(RULES.sleepBeforeSeconds()) + Edges.AFTER_SECONDS + Peak.REACH_SECONDS;

  /** On from an onset to its end, to the onset of a rival, and likewise from there. */
  static final int AFTER_SECONDS = BEFORE_SECONDS + 2 * Edges.BEFORE_SECONDS;

  private static final double LOWEST_PEAK = 0.05;
  private static final double LOWEST_DOUBTED_PEAK = 0.1;

  /** What the odds of the second opinion are worth, beside those with no breathing channel. */
  private static final double SPONTANEOUS_ODDS = 0.4;

  private final StandardAnalysis analysis;
  private final JudgedSeconds judged;
  private final Stages stages;
  private final List<Candidate> candidates;

  /** A rival counts even if it yields in turn, so that no chain reaches beyond the margins. */
  private final List<Candidate> rivals;

  Arousals(StandardAnalysis analysis, JudgedSeconds judged) {
    this.analysis = analysis;
    this.judged = judged;
    stages = analysis.stages();
    candidates =
        Peak.in(judged.probabilities(), LOWEST_PEAK).stream()
            .filter(this::hasRoomAndSignal)
            .map(this::candidate)
            .toList();
    rivals = candidates.stream().filter(one -> brokenRule(one).isEmpty()).toList();
  }

  /** The judged seconds must reach the margins of this class beyond the span. */
  List<Suggestion> startingIn(int fromSecond, int toSecond) {
    return rivals.stream()
        .filter(one -> one.span().start() >= fromSecond && one.span().start() < toSecond)
        .filter(one -> !yieldsToRival(one))
        .map(
            one ->
                new Suggestion(
                    one.span().start(),
                    Math.max(SHORTEST_SECONDS, one.span().end() - one.span().start()),
                    EventType.AROUSAL,
                    confidence(one),
                    VERSION))
        .toList();
  }

  /** Empty under a likely suggestion, and where the probability is low. */
  Optional<HeldBack> heldBack(int second) {
    int own = second - judged.firstSecond();
    int hookup = judged.input().hookup(own);
    if (hookup == 0
        || judged.probabilities()[own] < analysis.ensemble().calibration(hookup).threshold()) {
      return Optional.empty();
    }
    if (startingIn(second - Edges.SPAN, second + 1).stream()
        .anyMatch(s -> isLikely(s.confidence()) && s.endSeconds() > second)) {
      return Optional.empty();
    }
    return candidates.stream()
        .min(Comparator.comparingInt(one -> Math.abs(one.peak().second() - own)))
        .map(this::heldBack);
  }

  private HeldBack heldBack(Candidate candidate) {
    Optional<HeldBack> rule = brokenRule(candidate);
    if (rule.isPresent()) {
      return rule.get();
    } else if (yieldsToRival(candidate)) {
      return HeldBack.NEAR_ANOTHER;
    } else if (isLikely(confidence(candidate))) {
      return HeldBack.BESIDE_ANOTHER;
    } else if (isLikely(rounded(confidenceIfAsleep(candidate)))) {
      return HeldBack.PROBABLY_AWAKE;
    } else if (!isLikely(candidate.confidence())) {
      return HeldBack.TOO_FAINT;
    }
    return Prevalence.followsRuns(candidate)
        ? HeldBack.FAINT_AND_ALONE
        : HeldBack.FAINT_FOR_A_NIGHT;
  }

  private boolean hasRoomAndSignal(Peak peak) {
    return judged.input().hookup(peak.second()) != 0
        && peak.second() >= Math.max(Edges.BEFORE_SECONDS, Baseline.REACH_SECONDS)
        && peak.second() + Edges.AFTER_SECONDS < judged.probabilities().length;
  }

  private Candidate candidate(Peak peak) {
    Input input = judged.input();
    Sensor scalp = input.presence(Sensor.EEG)[peak.second()] > 0 ? Sensor.EEG : Sensor.EOG;
    Interval edges =
        Edges.of(peak, scalp, judged.rises(), judged.probabilities(), SHORTEST_SECONDS);
    double latest = Math.max(0, analysis.durationSeconds() - SHORTEST_SECONDS);
    double onset = Math.min(Math.max(0, judged.firstSecond() + edges.start()), latest);
    double end = Math.min(analysis.durationSeconds(), judged.firstSecond() + edges.end());
    Interval span = new Interval(onset, Math.max(end, onset + SHORTEST_SECONDS));
    int hookup = input.hookup(peak.second());
    double confidence = analysis.ensemble().calibration(hookup).confidence(peak.height());
    boolean lightens =
        stages.lightensAround(onset) || new Waveforms(judged, peak, edges).beginsWake();
    return new Candidate(peak, hookup, edges, span, rounded(confidence), lightens);
  }

  private Optional<HeldBack> brokenRule(Candidate candidate) {
    Waveforms waves = new Waveforms(judged, candidate.peak(), candidate.edges());
    boolean wakesOnlyNow = stages.mayWakeOnlyNow(candidate.span().start()) && waves.beginsWake();
    if ((stages.followsWake(candidate.span()) && !wakesOnlyNow) || waves.endsWake()) {
      return Optional.of(HeldBack.NO_SLEEP_BEFORE);
    } else if (stages.isRem(candidate.span().start()) && waves.isChinQuiet()) {
      return Optional.of(HeldBack.QUIET_CHIN);
    }
    return isOnlyASleepWave(candidate, waves) ? Optional.of(HeldBack.NO_SHIFT) : Optional.empty();
  }

  /**
   * On an occipital lead such waves are small, and the model has learned what they mean there.
   * Lighter sleep, or the other sensors by themselves, can vouch for a shift that is hard to see.
   */
  private boolean isOnlyASleepWave(Candidate candidate, Waveforms waves) {
    int others = candidate.hookup() & ~Sensor.EEG.hookupBit();
    return analysis.leads().showSleepWaves()
        && waves.hasSleepWave()
        && !waves.hasShift(SHORTEST_SECONDS)
        && !candidate.lightens()
        && (others == 0 || !isLikely(opinion(candidate.peak(), others)));
  }

  private boolean yieldsToRival(Candidate candidate) {
    return rivals.stream().anyMatch(rival -> candidate.yieldsTo(rival, RULES.sleepBeforeSeconds()));
  }

  private double confidence(Candidate candidate) {
    double asleep = stages.asleepBefore(candidate.span().start());
    return rounded(Confidence.withOddsTimes(confidenceIfAsleep(candidate), asleep));
  }

  /**
   * A doubted candidate gets a second opinion without the breathing. A model that learned from
   * respiratory arousals holds calm breathing against any other, however plain it is in the EEG.
   */
  private double confidenceIfAsleep(Candidate candidate) {
    double odds = new Prevalence(analysis, judged).odds(candidate);
    double confidence = Confidence.withOddsTimes(candidate.confidence(), odds);
    int others = candidate.hookup() & ~Sensor.FLOW.hookupBit();
    if (!isLikely(confidence)
        && candidate.peak().height() >= LOWEST_DOUBTED_PEAK
        && others != candidate.hookup()
        && (others & Sensor.EEG.hookupBit()) != 0) {
      double alone = opinion(candidate.peak(), others);
      confidence = Math.max(confidence, Confidence.withOddsTimes(alone, SPONTANEOUS_ODDS));
    }
    return confidence;
  }

  /** The confidence that the model has in a peak from some of the sensors alone. */
  private double opinion(Peak peak, int hookup) {
    Ensemble ensemble = analysis.ensemble();
    int reach = ensemble.reach() + Peak.SMOOTHING_REACH;
    double sum = 0;
    for (float probability :
        ensemble.probabilities(judged.input().part(peak.second() - reach, 2 * reach + 1, hookup))) {
      sum += probability;
    }
    return ensemble.calibration(hookup).confidence(sum / (2 * Peak.SMOOTHING_REACH + 1));
  }

  private static boolean isLikely(double confidence) {
    return confidence >= Suggestion.DEFAULT_THRESHOLD;
  }

  private static double rounded(double confidence) {
    return Math.round(confidence * 1000) / 1000.0;
  }
}
