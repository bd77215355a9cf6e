package rouse.detect.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import rouse.detect.Detector;
import rouse.detect.beta.BetaRule;
import rouse.detect.hrv.HrvDetector;
import rouse.detect.model.Model;
import rouse.detect.rera.ReraHmm;
import rouse.detect.spectral.SpectralDetector;
import rouse.detect.stages.Stager;
import rouse.detect.standard.Standard;

/** Every method of detection. A model is read only when its detector is asked for. */
public final class Detectors {
  /** The detector of the window and the command line, unless another is chosen. */
  public static final String DEFAULT = Standard.NAME;

  /** Each has a model in the jar. Its function refuses others by IllegalArgumentException. */
  private static final Map<String, Function<Model, Detector>> LEARNED = learned();

  private Detectors() {}

  private static Map<String, Function<Model, Detector>> learned() {
    Map<String, Function<Model, Detector>> methods = new TreeMap<>();
    methods.put(HrvDetector.NAME, HrvDetector::of);
    methods.put(ReraHmm.NAME, ReraHmm::new);
    methods.put(SpectralDetector.GLM, SpectralDetector::of);
    methods.put(SpectralDetector.BOOST, SpectralDetector::of);
    methods.put(Standard.NAME, Standard::new);
    return methods;
  }

  /** The detectors of arousals, the default first. */
  public static List<String> names() {
    return Stream.concat(Stream.of(DEFAULT, BetaRule.NAME), LEARNED.keySet().stream())
        .distinct()
        .toList();
  }

  /** One of {@link #names} or the stager, with its standard settings or its shipped model. */
  public static Detector named(String name) {
    return name.equals(BetaRule.NAME) ? BetaRule.STANDARD : of(shippedModel(name));
  }

  /** The model in the jar, for the stager or one of {@link #names} that learns. */
  public static Model shippedModel(String name) {
    try (InputStream in = Detectors.class.getResourceAsStream("/rouse/models/" + name + ".json")) {
      if (in == null) {
        throw new IllegalArgumentException("Rouse comes with no model for '" + name + "'");
      }
      return Model.read(in);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /**
   * The detector that runs a model.
   *
   * @throws IllegalArgumentException if the method is unknown or its parameters are damaged
   */
  public static Detector of(Model model) {
    if (model.detector().equals(Stager.NAME)) {
      return new Stager(model);
    }
    Function<Model, Detector> method = LEARNED.get(model.detector());
    if (method == null) {
      throw new IllegalArgumentException("no detector '" + model.detector() + "' takes a model");
    }
    return method.apply(model);
  }
}
