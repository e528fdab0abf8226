package org.orbitherm.model.validation;

import static org.orbitherm.model.validation.TemperatureContext.CRYOGENIC;
import static org.orbitherm.model.validation.TemperatureContext.NITROGEN;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orbitherm.model.network.Node;
import org.orbitherm.model.thermal.ThermalModel;

/** A cryogenic temperature in a model that is otherwise warm was likely meant in degC. */
final class TemperatureRule implements ValueRule {
  /** In K. A radiator alone cools nothing below this, so even the unit K is doubted. */
  private static final double DEEPLY_CRYOGENIC = 30;

  private final ThermalModel model;
  private final List<FieldValue> temperatures;
  private @Nullable TemperatureContext context;

  TemperatureRule(ThermalModel model, List<FieldValue> all) {
    this.model = model;
    temperatures = all.stream().filter(value -> value.field().absolute()).toList();
  }

  @Override
  public Optional<String> objection(FieldValue value) {
    if (!value.field().absolute() || value.peak() >= CRYOGENIC || !isOutOfPlace(value)) {
      return Optional.empty();
    }
    return Optional.of("but nothing shows the model to be that cold; " + value.advice("degC"));
  }

  private boolean isOutOfPlace(FieldValue value) {
    boolean state = TemperatureContext.isState(value.field());
    boolean bare = value.isBare();
    if (state && !bare) {
      return false;
    }
    if (context == null) {
      context = new TemperatureContext(model, temperatures);
    }
    double kelvin = value.peak();
    double coldest = context.coldest();
    if (coldest < NITROGEN || (coldest < CRYOGENIC && kelvin >= coldest / 2)) {
      return false;
    }
    if (state) {
      return !context.isTrusted(value);
    }
    if (bare && context.expectsUnit(value)) {
      return true;
    }
    // The limits of a node are bare also where they come from a table that states them in K.
    double doubtedBelow = bare && !(value.part() instanceof Node) ? NITROGEN : DEEPLY_CRYOGENIC;
    return coldest >= CRYOGENIC && kelvin > 0 && kelvin < doubtedBelow;
  }
}
