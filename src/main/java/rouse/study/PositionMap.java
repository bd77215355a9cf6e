package rouse.study;

import java.util.Map;
import rouse.Internal;

/**
 * What a person has settled about a night's body position.
 *
 * @param source a channel's label, or {@link #EVENTS}; empty to have Rouse choose
 * @param meanings by code, by angle in degrees, or by an event's label
 */
@Internal
public record PositionMap(String source, Map<String, BodyPosition> meanings) {
  public static final String EVENTS = "events";
  public static final PositionMap USUAL = new PositionMap("", Map.of());

  public PositionMap {
    meanings = Map.copyOf(meanings);
  }
}
