package rouse.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import rouse.Internal;
import rouse.batch.Standing;
import rouse.study.Bedtime;
import rouse.study.ChannelKind;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.PositionMap;
import rouse.study.PositionSource;
import rouse.study.Scoring;

/** What a person should know of a night before signing it off. */
@Internal
public record OpenWork(Night night) {
  private static final Map<Family, ChannelKind> SCORED_ON =
      Map.of(
          Family.AROUSALS,
          ChannelKind.EEG,
          Family.DESATURATIONS,
          ChannelKind.SPO2,
          Family.BREATHING,
          ChannelKind.FLOW,
          Family.LEGS,
          ChannelKind.LEG);

  /** The scoring that is still to be done, a sentence each. */
  public List<String> unfinished() {
    List<String> items = new ArrayList<>();
    Scoring scoring = night.scoring.get();
    if (!night.detection.complete.get() || !night.detection.resting.get()) {
      items.add(Texts.get("sign.detecting"));
    }
    int unstaged = Standing.unstagedEpochs(scoring, night.durationSeconds());
    if (unstaged > 0 && has(ChannelKind.EEG)) {
      items.add(Texts.get("sign.unstaged", unstaged));
    }
    for (Family family : Family.values()) {
      int pending = scoring.pending(family).size();
      if (pending > 0) {
        items.add(Texts.get("sign.pending", Texts.of("family", family), pending));
      }
    }
    int disagreements = night.lineup().openIn(scoring, night.recording());
    if (disagreements > 0) {
      items.add(Texts.get("sign.disagreements", disagreements));
    }
    return items;
  }

  /** What the report will have to assume or to go without, a sentence each. */
  public List<String> missing() {
    List<String> items = new ArrayList<>();
    Scoring scoring = night.scoring.get();
    Bedtime bedtime = Bedtime.monitored(scoring.events(), night.durationSeconds());
    if (!bedtime.fromLightsOff() || !bedtime.toLightsOn()) {
      items.add(Texts.get("sign.lights"));
    }
    PositionMap map = scoring.details().positions();
    if (map.meanings().isEmpty()
        && PositionSource.of(scoring.scored(), night.recording().channels(), map)
            .filter(source -> !(source instanceof PositionSource.Events))
            .isPresent()) {
      items.add(Texts.get("sign.position"));
    }
    if (scoring.details().comment().isEmpty()) {
      items.add(Texts.get("sign.comment"));
    }
    return items;
  }

  /** The families that were recorded, but have no event, whether scored, rejected or pending. */
  public List<Family> empty() {
    Set<Family> seen =
        night.scoring.get().all().stream()
            // A detector of arousals may suggest RERAs, which leave the AHI unknown.
            .filter(event -> event.type() != EventType.RERA)
            .flatMap(event -> Family.of(event.type()).stream())
            .collect(Collectors.toSet());
    return SCORED_ON.entrySet().stream()
        .filter(on -> has(on.getValue()) && !seen.contains(on.getKey()))
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  private boolean has(ChannelKind kind) {
    return !night.recording().channels(kind).isEmpty();
  }
}
