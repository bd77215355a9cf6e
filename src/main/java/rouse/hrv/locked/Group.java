package rouse.hrv.locked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import rouse.Internal;

/** Arousals that are averaged together. */
public final class Group {
  private final String name;
  private final List<Arousal> arousals;
  private final Map<Quantity, Course> curves = new EnumMap<>(Quantity.class);
  private final Map<Quantity, Course> phases = new EnumMap<>(Quantity.class);

  private final Map<Quantity, Effect> effects = new EnumMap<>(Quantity.class);

  Group(String name, List<Arousal> arousals, Alignment alignment, boolean byPerson) {
    this.name = name;
    this.arousals = List.copyOf(arousals);
    List<Matched> matched =
        arousals.stream()
            .flatMap(arousal -> arousal.response().stream())
            .map(Response::matched)
            .toList();
    for (Quantity quantity : Quantity.values()) {
      Effect.of(matched, quantity, alignment, byPerson)
          .ifPresent(effect -> effects.put(quantity, effect));
      List<double[]> rows = rows(response -> response.curve(quantity), byPerson);
      if (!rows.isEmpty()) {
        curves.put(quantity, new Course(rows, alignment.baselineValues(), quantity.isResolved()));
        phases.put(
            quantity,
            new Course(
                rows(response -> response.phases(quantity), byPerson), 1, quantity.isResolved()));
      }
    }
  }

  public String name() {
    return name;
  }

  public List<Arousal> arousals() {
    return arousals;
  }

  public int people() {
    return (int) arousals.stream().map(arousal -> arousal.source().person()).distinct().count();
  }

  /** Against control times. Empty if no arousal and control have the quantity, and for VLF. */
  @Internal
  public Optional<Effect> effect(Quantity quantity) {
    return Optional.ofNullable(effects.get(quantity));
  }

  /** The paper's: tested against the baseline. Empty if none of the arousals has the quantity. */
  public Optional<Course> curve(Quantity quantity) {
    return Optional.ofNullable(curves.get(quantity));
  }

  /** Phases 1 to 3 are tested against phase 0. */
  public Optional<Course> phases(Quantity quantity) {
    return Optional.ofNullable(phases.get(quantity));
  }

  private List<double[]> rows(Function<Response, Optional<double[]>> part, boolean byPerson) {
    Map<String, List<double[]>> people = new LinkedHashMap<>();
    for (Arousal arousal : arousals) {
      arousal
          .response()
          .flatMap(part)
          .ifPresent(
              row ->
                  people
                      .computeIfAbsent(arousal.source().person(), p -> new ArrayList<>())
                      .add(row));
    }
    return people.values().stream()
        .flatMap(own -> byPerson ? Stream.of(mean(own)) : own.stream())
        .toList();
  }

  private static double[] mean(List<double[]> rows) {
    double[] mean = new double[rows.get(0).length];
    Arrays.setAll(mean, i -> rows.stream().mapToDouble(row -> row[i]).sum() / rows.size());
    return mean;
  }
}
