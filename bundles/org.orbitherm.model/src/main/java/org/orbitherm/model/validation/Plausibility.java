package org.orbitherm.model.validation;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.orbitherm.model.Field;
import org.orbitherm.model.Names;
import org.orbitherm.model.Problem;
import org.orbitherm.model.expression.Evaluator;
import org.orbitherm.model.network.Parameter;
import org.orbitherm.model.study.Study;
import org.orbitherm.model.thermal.ThermalModel;

/** Warns of what is allowed but likely a slip, at the place where it is written. */
final class Plausibility {
  private final Evaluator values;
  private final List<EObject> parts;
  private final List<FieldValue> given;
  private final List<ValueRule> rules;
  private final OverrideRule overrides;
  private final LikeWarnings warnings = new LikeWarnings();

  private Plausibility(
      ThermalModel model, List<EObject> parts, List<FieldValue> given, Evaluator values) {
    this.values = values;
    this.parts = parts;
    this.given = given;
    rules =
        List.of(
            new RangeRule(),
            new AngleRule(),
            new DurationRule(),
            new TemperatureRule(model, given));
    overrides = new OverrideRule(values, given);
  }

  /** The warnings for some parts of a model, for their values, and for the overrides in force. */
  static List<Problem> check(
      ThermalModel model, List<EObject> parts, List<FieldValue> given, Evaluator values) {
    Plausibility check = new Plausibility(model, parts, given, values);
    check.judgeOverrides();
    check.judgeValues();
    check.judgeParts();
    check.judgeStudies(model.getStudies());
    return check.warnings.folded();
  }

  private void judgeParts() {
    for (Rule rule : List.of(new IdleFieldRule(), new DeviationRule())) {
      parts.forEach(part -> rule.check(part, warning -> warnings.add(warning.cause(), warning)));
    }
  }

  private void judgeOverrides() {
    values.settings().entrySet().stream()
        .sorted(Comparator.comparing(entry -> Names.path(entry.getKey())))
        .forEach(
            entry ->
                overrides
                    .cause(entry.getKey(), entry.getValue().expression())
                    .map(cause -> Problem.warning(entry.getValue().origin(), null, cause))
                    .ifPresent(warning -> warnings.add(entry.getKey(), warning)));
  }

  private void judgeValues() {
    for (FieldValue value : given) {
      for (ValueRule rule : rules) {
        Optional<String> cause = cause(rule, value);
        if (cause.isPresent()) {
          Source source = value.source();
          warnings.add(
              List.of(rule, value.field()),
              Problem.warning(source.part(), source.feature(), cause.get()));
        }
      }
    }
  }

  private void judgeStudies(List<Study> studies) {
    List<StudyBound> bounds =
        studies.stream().flatMap(study -> StudyBound.of(study).stream()).toList();
    Map<Parameter, Map<Field, FieldValue>> uses = bounds.isEmpty() ? Map.of() : firstUses();
    for (StudyBound bound : bounds) {
      Evaluator varied =
          values.with(bound.parameter(), new Evaluator.Setting(bound.expression(), bound.part()));
      overrides
          .cause(bound.parameter(), bound.expression())
          .or(
              () ->
                  uses.getOrDefault(bound.parameter(), Map.of()).values().stream()
                      .flatMap(use -> use.under(varied).stream())
                      .filter(value -> value.source().part() == bound.part())
                      .flatMap(value -> rules.stream().flatMap(rule -> cause(rule, value).stream()))
                      .findFirst())
          .map(cause -> Problem.warning(bound.part(), bound.feature(), cause))
          .ifPresent(warning -> warnings.add(bound.part(), warning));
    }
  }

  /** For each parameter, one value of each field that takes it as it is. */
  private Map<Parameter, Map<Field, FieldValue>> firstUses() {
    Map<Parameter, Map<Field, FieldValue>> uses = new HashMap<>();
    for (FieldValue value : given) {
      for (Parameter parameter : value.source().parameters()) {
        uses.computeIfAbsent(parameter, key -> new LinkedHashMap<>())
            .putIfAbsent(value.field(), value);
      }
    }
    return uses;
  }

  private static Optional<String> cause(ValueRule rule, FieldValue value) {
    return rule.objection(value).map(objection -> value.reading() + use(value) + ", " + objection);
  }

  /** Names the field, where the warning stands at a parameter or table that feeds it. */
  private static String use(FieldValue value) {
    return value.source().part() == value.part()
        ? ""
        : " for '%s' of %s"
            .formatted(
                value.field().label().toLowerCase(Locale.ROOT), Names.describe(value.part()));
  }
}
