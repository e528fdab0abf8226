package org.orbitherm.analysis.study;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.util.FastMath;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.expression.Evaluator;
import org.orbitherm.model.network.Parameter;
import org.orbitherm.model.study.Distribution;
import org.orbitherm.model.study.Spread;
import org.orbitherm.model.units.Unit;
import org.orbitherm.physics.Numerics;

/** Turns the distribution of a parameter into the function from a probability to a value in SI. */
final class Quantiles {
  private static final NormalDistribution STANDARD = new NormalDistribution(0, 1);

  private Quantiles() {}

  static DoubleUnaryOperator of(Distribution part, Plan plan) {
    Parameter parameter = part.getParameter();
    ToDoubleBiFunction<String, Double> given =
        (field, otherwise) ->
            Plan.text(part, field).isEmpty() ? otherwise : plan.value(part, field, parameter);
    double lower = given.applyAsDouble("lower", Double.NEGATIVE_INFINITY);
    double upper = given.applyAsDouble("upper", Double.POSITIVE_INFINITY);
    require(lower < upper, part, "upper", "it must be above the lower bound");
    boolean bounded = part.getShape() == Spread.UNIFORM || part.getShape() == Spread.TRIANGULAR;
    require(
        !bounded || Double.isFinite(upper - lower),
        part,
        Double.isFinite(lower) ? "upper" : "lower",
        "this shape needs both bounds");
    if (part.getShape() == Spread.UNIFORM) {
      return share -> lower + share * (upper - lower);
    }
    double centre = given.applyAsDouble("centre", plan.declared(part, parameter));
    require(lower <= centre && centre <= upper, part, "centre", "it must lie within the bounds");
    if (part.getShape() == Spread.TRIANGULAR) {
      return new TriangularDistribution(lower, centre, upper)::inverseCumulativeProbability;
    }
    double deviation = deviation(part, centre, plan);
    require(deviation > 0, part, "deviation", "it must be above 0");
    if (part.getShape() == Spread.NORMAL) {
      return truncated(centre, deviation, lower, upper);
    }
    require(centre > 0, part, "centre", "a log-normal distribution needs a mean above 0");
    double variance = FastMath.log1p(Numerics.square(deviation / centre));
    return truncated(
            FastMath.log(centre) - variance / 2,
            Math.sqrt(variance),
            FastMath.log(Math.max(0, lower)),
            FastMath.log(upper))
        .andThen(FastMath::exp);
  }

  private static double deviation(Distribution part, double centre, Plan plan) {
    String text = Plan.text(part, "deviation");
    Optional<String> symbol = Variable.symbolOf(text);
    if (symbol.equals(Optional.of("%"))) {
      require(
          !plan.values().unit(part.getParameter()).equals("K")
              || Variable.symbolOf(part.getParameter().getValue())
                  .map(each -> Unit.parse(each).offset() == 0)
                  .orElse(true),
          part,
          "deviation",
          "a percentage of degrees Celsius is ambiguous; give it in K");
      return Math.abs(centre) * Evaluator.read(text, "1", false);
    }
    // A deviation is a difference, so degrees Celsius lose their offset.
    return plan.value(part, "deviation", part.getParameter())
        - symbol.map(each -> Unit.parse(each).offset()).orElse(0.0);
  }

  private static DoubleUnaryOperator truncated(
      double mean, double deviation, double lower, double upper) {
    double below = STANDARD.cumulativeProbability((lower - mean) / deviation);
    double within = STANDARD.cumulativeProbability((upper - mean) / deviation) - below;
    return share ->
        mean + deviation * STANDARD.inverseCumulativeProbability(below + share * within);
  }

  private static void require(boolean condition, Distribution part, String field, String cause) {
    if (!condition) {
      throw new ModelException(part, part.eClass().getEStructuralFeature(field), cause);
    }
  }
}
