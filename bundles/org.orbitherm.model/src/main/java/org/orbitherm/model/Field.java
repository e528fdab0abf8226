package org.orbitherm.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/**
 * What the metamodel says of one feature. Forms, tables, validation and the reference page all
 * follow from this.
 *
 * @param unit the unit of an expression field, "any" if it takes any, or null if it is no
 *     expression
 * @param absolute whether it holds a temperature, as opposed to a difference
 * @param minimum the least value, in SI units
 * @param minimumExcluded whether the value must lie above the minimum
 */
public record Field(
    EStructuralFeature feature,
    String label,
    String help,
    @Nullable String unit,
    boolean absolute,
    double minimum,
    boolean minimumExcluded,
    double maximum,
    boolean variesInTime,
    boolean variesWithTemperature) {
  private static final String SOURCE = "urn:orbitherm:field";
  private static final Map<EStructuralFeature, Field> FIELDS = new ConcurrentHashMap<>();
  private static final Map<EClass, List<Field>> BY_CLASS = new ConcurrentHashMap<>();
  private static final Map<EStructuralFeature, Optional<PlausibleRange>> PLAUSIBLE =
      new ConcurrentHashMap<>();

  public static Field of(EStructuralFeature feature) {
    return FIELDS.computeIfAbsent(feature, Field::read);
  }

  /**
   * The fields of a class that a user edits directly: its attributes and its references to other
   * elements.
   */
  public static List<Field> of(EClass type) {
    return BY_CLASS.computeIfAbsent(
        type,
        key ->
            key.getEAllStructuralFeatures().stream()
                .filter(
                    feature ->
                        !(feature instanceof EReference reference && reference.isContainment()))
                .filter(feature -> detail(feature, "hidden") == null)
                .sorted(Comparator.comparingDouble(feature -> placeIn(key, feature)))
                .map(Field::of)
                .toList());
  }

  /** A field that was added later is declared last, and may name the one that it is shown after. */
  private static double placeIn(EClass type, EStructuralFeature feature) {
    String follows = detail(feature, "follows");
    return follows == null
        ? type.getFeatureID(feature)
        : type.getFeatureID(type.getEStructuralFeature(follows)) + 0.5;
  }

  private static Field read(EStructuralFeature feature) {
    String varies = Objects.requireNonNullElse(detail(feature, "varies"), "");
    double minimum =
        Math.max(
            bound(feature, "min", Double.NEGATIVE_INFINITY),
            bound(feature, "above", Double.NEGATIVE_INFINITY));
    return new Field(
        feature,
        labelOf(feature),
        helpOf(feature),
        detail(feature, "unit"),
        detail(feature, "absolute") != null,
        minimum,
        detail(feature, "above") != null,
        bound(feature, "max", Double.POSITIVE_INFINITY),
        varies.contains("time"),
        varies.contains("temperature"));
  }

  private static double bound(EStructuralFeature feature, String key, double otherwise) {
    String text = detail(feature, key);
    return text == null ? otherwise : Double.parseDouble(text);
  }

  /** A detail of the project's annotation on a class or feature. */
  public static @Nullable String detail(EModelElement definition, String key) {
    return EcoreUtil.getAnnotation(definition, SOURCE, key);
  }

  /** The name of a class, feature or choice for the user: "Radiative coupling". */
  public static String labelOf(ENamedElement definition) {
    String given = detail(definition, "label");
    return given != null ? given : words(definition.getName());
  }

  /** Turns camel case into words with a leading capital. */
  public static String words(String name) {
    // A single letter, such as the name of an axis, keeps its case.
    String spaced =
        Arrays.stream(name.split("(?<=[a-z])(?=[A-Z])"))
            .map(word -> word.matches("\\W?.") ? word : word.toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(" "));
    return spaced.substring(0, 1).toUpperCase(Locale.ROOT) + spaced.substring(1);
  }

  public static String helpOf(EModelElement definition) {
    return Objects.requireNonNullElse(EcoreUtil.getDocumentation(definition), "");
  }

  /** The sizes that its value has in real hardware; none if any size may be meant. */
  public Optional<PlausibleRange> plausible() {
    return PLAUSIBLE.computeIfAbsent(
        feature, key -> Optional.ofNullable(detail(key, "plausible")).map(PlausibleRange::parse));
  }

  /**
   * False where another field of the element makes this one meaningless, such as the capacity of a
   * boundary.
   */
  public boolean appliesTo(EObject element) {
    return ruledOutBy(element).isEmpty();
  }

  /** The field whose value makes this one meaningless in an element, if there is one. */
  public Optional<Field> ruledOutBy(EObject element) {
    Condition condition = Condition.of(feature);
    if (condition == null) {
      return Optional.empty();
    }
    Field choice = of(condition.switchFeature());
    return choice
        .ruledOutBy(element)
        .or(() -> condition.holdsFor(element) ? Optional.empty() : Optional.of(choice));
  }

  /**
   * Whether it does not apply, yet holds a value of the user's: one that is neither its default nor
   * what the editor starts it with.
   */
  public boolean isGivenInVain(EObject element) {
    if (!element.eIsSet(feature) || appliesTo(element)) {
      return false;
    }
    return !(element.eGet(feature) instanceof String text
        && (text.isBlank() || text.equals(detail(feature, "start"))));
  }

  /**
   * The choices of another feature under which a feature applies; * stands for any text and - for
   * none.
   */
  private record Condition(EStructuralFeature switchFeature, Set<String> choices) {
    private static final Map<EStructuralFeature, Optional<Condition>> KNOWN =
        new ConcurrentHashMap<>();

    boolean holdsFor(EObject element) {
      String value = Objects.toString(element.eGet(switchFeature), "");
      return choices.contains(value) || choices.contains(value.isBlank() ? "-" : "*");
    }

    static @Nullable Condition of(EStructuralFeature feature) {
      return KNOWN
          .computeIfAbsent(
              feature,
              key ->
                  Optional.ofNullable(detail(key, "when"))
                      .map(
                          text -> {
                            String[] parts = text.split("=");
                            return new Condition(
                                key.getEContainingClass().getEStructuralFeature(parts[0]),
                                Set.of(parts[1].split(",")));
                          }))
          .orElse(null);
    }
  }
}
