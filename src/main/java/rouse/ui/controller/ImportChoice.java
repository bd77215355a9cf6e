package rouse.ui.controller;

import java.util.Map;
import rouse.Internal;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Joining;

/**
 * What the user has settled in the preview of an import.
 *
 * @param meanings of labels that Rouse does not know
 * @param remember whether those hold for later files too
 * @param stages whether the stages are imported
 * @param events whether the events of known types are
 * @param others whether those that stay without a type are
 * @param ways what becomes of each family that the night has already
 */
public record ImportChoice(
    Map<String, EventType> meanings,
    boolean remember,
    boolean stages,
    boolean events,
    boolean others,
    @Internal Map<Family, Joining.Way> ways) {
  static final ImportChoice EVERYTHING = new ImportChoice(Map.of(), false, true, true, true);

  public ImportChoice {
    meanings = Map.copyOf(meanings);
    ways = Map.copyOf(ways);
  }

  /** With each family joined in its usual way. */
  public ImportChoice(
      Map<String, EventType> meanings,
      boolean remember,
      boolean stages,
      boolean events,
      boolean others) {
    this(meanings, remember, stages, events, others, Map.of());
  }

  public boolean takes(EventType type) {
    return type.isStage() ? stages : type == EventType.OTHER ? others : events;
  }
}
