package rouse.detect;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.HeartEdits;
import rouse.study.Hypnogram;
import rouse.study.HypopneaRule;
import rouse.study.KnownEvents;

/** What one detector reads of a scoring, reduced to what could change its results. */
record Inputs(Hypnogram stages, Set<Span> events, Optional<HypopneaRule> rule, HeartEdits beats) {
  /** No rule looks further than this from an event to a stage, or to another event. */
  private static final double REACH_SECONDS = 120;

  /** Measures of the heart take in minutes of beats. */
  private static final double BEAT_REACH_SECONDS = 600;

  /** To accept a suggestion as it is changes none of this. */
  record Span(double fromSeconds, double toSeconds, EventType type) {}

  /** Of its own family a detector reads only what people scored, or it would chase its tail. */
  static Inputs of(Detector detector, KnownEvents known) {
    Hypnogram stages = Hypnogram.UNSTAGED;
    Set<Span> events = new HashSet<>();
    for (Family family : detector.reads()) {
      boolean own = family == detector.family();
      if (family == Family.STAGES) {
        stages = own ? known.staged() : known.hypnogram();
      } else {
        known.events(family).stream()
            .filter(event -> !own || event.status().isScored())
            .forEach(e -> events.add(new Span(e.onsetSeconds(), e.endSeconds(), e.type())));
      }
    }
    return new Inputs(
        stages,
        events,
        Optional.of(known.hypopneaRule()).filter(rule -> detector.family() == Family.BREATHING),
        detector.family() == Family.AROUSALS
            ? new HeartEdits(known.heart().lead(), known.heart().marks(), List.of())
            : HeartEdits.NONE);
  }

  /** Has a pass do again whatever lies near a difference from the earlier inputs. */
  void redoChanges(Inputs earlier, Pass pass, double durationSeconds) {
    boolean firstOrLastSleep = (stages.sleepSeconds() > 0) != (earlier.stages.sleepSeconds() > 0);
    if (firstOrLastSleep
        || !rule.equals(earlier.rule)
        || !beats.lead().equals(earlier.beats.lead())) {
      pass.redo(0, durationSeconds);
    }
    Stream.concat(beats.marks().stream(), earlier.beats.marks().stream())
        .filter(mark -> beats.marks().contains(mark) != earlier.beats.marks().contains(mark))
        .forEach(
            mark ->
                pass.redo(
                    mark.seconds() - BEAT_REACH_SECONDS, mark.seconds() + BEAT_REACH_SECONDS));
    for (int epoch = 0; epoch < Hypnogram.epochsIn(durationSeconds); epoch++) {
      if (stages.stage(epoch) != earlier.stages.stage(epoch)) {
        redo(pass, Hypnogram.startSeconds(epoch), Hypnogram.startSeconds(epoch + 1));
      }
    }
    Stream.concat(events.stream(), earlier.events.stream())
        .filter(span -> events.contains(span) != earlier.events.contains(span))
        .forEach(span -> redo(pass, span.fromSeconds, span.toSeconds));
  }

  private static void redo(Pass pass, double fromSeconds, double toSeconds) {
    pass.redo(fromSeconds - REACH_SECONDS, toSeconds + REACH_SECONDS);
  }
}
