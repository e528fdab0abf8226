package org.orbitherm.model.validation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.orbitherm.model.Field;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.expression.Curve;
import org.orbitherm.model.expression.Evaluator;
import org.orbitherm.model.expression.Term;
import org.orbitherm.model.network.Table;
import org.orbitherm.model.units.Numbers;
import org.orbitherm.model.units.Unit;

/**
 * The value of one field of one part, in SI.
 *
 * @param lowest its least value at the rows of its tables
 * @param peak its value of the greatest magnitude there
 */
record FieldValue(EObject part, Field field, Evaluator values, double lowest, double peak) {

  /** The values that are given in the numeric fields of a part, and apply. */
  static List<FieldValue> of(EObject part, Evaluator values) {
    return Field.of(part.eClass()).stream()
        .filter(field -> field.unit() != null && !field.unit().equals("any"))
        .filter(field -> part.eIsSet(field.feature()) && field.appliesTo(part))
        .flatMap(field -> of(part, field, values).stream())
        .toList();
  }

  /** None if the value is faulty, which {@link FieldRule} reports. */
  private static Optional<FieldValue> of(EObject part, Field field, Evaluator values) {
    try {
      return of(part, field, values, values.term(part, (EAttribute) field.feature()));
    } catch (ModelException e) {
      return Optional.empty();
    }
  }

  /** None for a formula of T alone, which has no rows to be read at. */
  static Optional<FieldValue> of(EObject part, Field field, Evaluator values, Term term) {
    if (term instanceof Term.Constant constant) {
      return Optional.of(new FieldValue(part, field, values, constant.number(), constant.number()));
    }
    DoubleSummaryStatistics span = samples(term).filter(Double::isFinite).summaryStatistics();
    double peak = -span.getMin() > span.getMax() ? span.getMin() : span.getMax();
    return span.getCount() == 0
        ? Optional.empty()
        : Optional.of(new FieldValue(part, field, values, span.getMin(), peak));
  }

  private static DoubleStream samples(Term term) {
    return term.variesWithTemperature()
        ? rows(term.temperatureCurves()).map(temperature -> term.value(0, temperature))
        : DoubleStream.concat(DoubleStream.of(0), rows(term.timeCurves()))
            .map(time -> term.value(time, 0));
  }

  private static DoubleStream rows(List<Curve> curves) {
    return curves.stream()
        .filter(curve -> curve != Curve.CLOCK)
        .flatMapToDouble(curve -> Arrays.stream(curve.knots()));
  }

  Optional<FieldValue> under(Evaluator others) {
    return of(part, field, others);
  }

  Source source() {
    return Source.of(part, field.feature(), values);
  }

  /** Whether no unit was written for it. A bare override counts, whatever its parameter is in. */
  boolean isBare() {
    return source()
        .literal()
        .map(Literal::isBare)
        .orElseGet(() -> values.isBare(part, (EAttribute) field.feature()));
  }

  /** The unit that the field shows. */
  String symbol() {
    return Objects.requireNonNull(field.unit());
  }

  /** The number that the user wrote, which may have been meant in another unit. */
  Optional<Literal> written() {
    return isBare() ? Optional.of(new Literal(peak, "")) : source().literal();
  }

  /** What was read, for a message: "500 is read as 500 m". */
  String reading() {
    Source source = source();
    Optional<Literal> literal = source.literal();
    if (literal.isPresent() && !literal.get().isBare()) {
      return "it is " + source.text();
    }
    String si = new Literal(peak, siSymbol()).text();
    if (source.part() instanceof Table) {
      return (isBare() ? "its values have no unit, and reach " : "its values reach ") + si;
    }
    return literal.isPresent() && siSymbol().isEmpty()
        ? "it is " + si
        : Numbers.excerpt(source.text()) + (isBare() ? " is read as " : " is ") + si;
  }

  /** How to say that it is in another unit, for a message. */
  String advice(String symbol) {
    Source source = source();
    String change =
        source.part() instanceof Table
            ? "set the value unit to " + symbol
            : source
                .literal()
                .map(literal -> "write " + literal.in(symbol).text())
                .orElse("write its numbers in " + symbol);
    return change + " if that is meant";
  }

  private String siSymbol() {
    Unit shown = Unit.parse(symbol());
    if (shown.scale() == 1) {
      return symbol().equals("1") ? "" : symbol();
    }
    return symbol().equals("deg") ? "rad" : shown.dimension().toString();
  }
}
