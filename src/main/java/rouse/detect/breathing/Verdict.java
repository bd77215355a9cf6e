package rouse.detect.breathing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import rouse.detect.RuleDetection;
import rouse.detect.breathing.Fall.Depth;
import rouse.study.BreathingLinks;
import rouse.study.Desaturation;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Suggestion;

/** What the rules make of one fall, given its desaturation and its arousal. */
final class Verdict {
  private static final String VERSION = BreathingDetector.NAME + " 1";
  private static final String UNCONFIRMED_LABEL = "unconfirmed hypopnea";

  private static final double RERA_CONFIDENCE = 0.55;

  /** For a fall that could have been confirmed, and was not. */
  private static final double UNLIKELY = 0.2;

  /** A real apnea of this length lowers the saturation. */
  private static final double SUSPECT_SECONDS = 60;

  private final Fall fall;
  private final Evidence evidence;
  private final BreathingDetector rules;
  private final Optional<Event> desaturation;
  private final Optional<Desaturation> measured;
  private final boolean aroused;

  Verdict(Fall fall, BreathingLinks links, Evidence evidence, BreathingDetector rules) {
    this.fall = fall;
    this.evidence = evidence;
    this.rules = rules;
    Event event = fall.asEvent();
    desaturation = links.desaturationOf(event);
    measured = desaturation.flatMap(evidence::measure);
    aroused = links.arousalOf(event).isPresent();
  }

  /** Empty for a slight fall with no arousal, which is normal breathing. */
  Optional<Suggestion> suggestion() {
    if (fall.depth() == Depth.RERA && !aroused) {
      return Optional.empty();
    }
    Map<String, Double> measures = new HashMap<>();
    measures.put("flow_drop_percent", fall.dropPercent());
    measured.ifPresent(
        spo2 -> {
          measures.put(Desaturation.DROP, spo2.dropPercent());
          measures.put(Desaturation.NADIR, spo2.nadirPercent());
        });
    Event event = fall.asEvent();
    return Optional.of(
        new Suggestion(
                event.onsetSeconds(),
                event.durationSeconds(),
                isRera() ? EventType.RERA : event.type(),
                evidence.isInWake(fall)
                    ? Math.min(RuleDetection.DOUBTFUL, confidence())
                    : confidence(),
                VERSION,
                isUnconfirmed() ? UNCONFIRMED_LABEL : "")
            .onChannel(fall.sensor().label())
            .withMeasures(measures)
            .in(Family.BREATHING));
  }

  List<String> reasons() {
    List<String> reasons = new ArrayList<>();
    reasons.add(
        String.format(
            Locale.ROOT,
            "%s down %d%% for %.0f s",
            fall.sensor().isBelts() ? "no flow signal, belts" : "flow",
            (int) fall.dropPercent(),
            fall.lowSeconds()));
    if (fall.depth() == Depth.APNEA) {
      reasons.add(fall.effort().words);
    }
    if (desaturation.isPresent()) {
      reasons.add(measured.map(Desaturation::inWords).orElse("desaturation"));
    }
    if (aroused) {
      reasons.add("arousal");
    }
    if (isUnconfirmed()) {
      reasons.add(whyUnconfirmed());
    }
    if (isSuspect()) {
      reasons.add("no desaturation, so the sensor may be off");
    }
    if (evidence.isInWake(fall)) {
      reasons.add("in wake");
    }
    return reasons;
  }

  private double confidence() {
    if (isRera()) {
      return RERA_CONFIDENCE;
    }
    if (isUnconfirmed()) {
      return lacking().isEmpty() ? UNLIKELY : RuleDetection.DOUBTFUL;
    }
    if (isSuspect()) {
      return RuleDetection.DOUBTFUL;
    }
    double margin =
        fall.depth() == Depth.APNEA
            ? fall.lowSeconds() / rules.shortestSeconds()
            : Math.min(
                fall.lowSeconds() / rules.shortestSeconds(),
                fall.dropPercent() / rules.hypopneaDropPercent());
    boolean twiceConfirmed = isDesaturated() && (aroused || fall.depth() == Depth.APNEA);
    return RuleDetection.confidence(Math.max(1, margin) * (twiceConfirmed ? 1.5 : 1));
  }

  /** A desaturation that a person scored counts as one of 3%, whatever is measured in it. */
  private boolean isDesaturated() {
    int least = evidence.rule().dropPercent();
    return desaturation.isPresent()
        && (measured.map(spo2 -> spo2.dropPercent() >= least).orElse(true)
            || (evidence.rule().acceptsArousal() && desaturation.get().status().isScored()));
  }

  private boolean isHypopnea() {
    return fall.depth() == Depth.HYPOPNEA
        && (isDesaturated() || (aroused && evidence.rule().acceptsArousal()));
  }

  private boolean isRera() {
    return fall.depth() != Depth.APNEA && !isHypopnea() && aroused;
  }

  private boolean isUnconfirmed() {
    return fall.depth() == Depth.HYPOPNEA && !isHypopnea() && !aroused;
  }

  private boolean isSuspect() {
    return fall.depth() == Depth.APNEA
        && fall.lowSeconds() >= SUSPECT_SECONDS
        && desaturation.isEmpty()
        && evidence.hasSaturationAfter(fall);
  }

  private String whyUnconfirmed() {
    if (!lacking().isEmpty()) {
      return "cannot be confirmed without " + String.join(" or ", lacking());
    }
    return evidence.rule().acceptsArousal()
        ? "no desaturation or arousal"
        : "no desaturation of 4%";
  }

  private List<String> lacking() {
    List<String> lacking = new ArrayList<>();
    if (!evidence.hasSaturationAfter(fall)) {
      lacking.add("SpO2");
    }
    if (evidence.missesArousals()) {
      lacking.add("EEG");
    }
    return lacking;
  }
}
