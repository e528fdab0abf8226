package org.orbitherm.model.expression;

/**
 * What a term can do while its variable crosses a span.
 *
 * @param first its value at the beginning of the span
 * @param last its value at the end
 * @param slope bounds on its derivative by the variable
 * @param oneBranch whether both ends lie between the same rows of every table, and on the same side
 *     of every kink
 */
record Enclosure(double first, double last, Interval value, Interval slope, boolean oneBranch) {
  private static final Interval UNIT = new Interval(-1, 1);

  static Enclosure constant(double number) {
    return new Enclosure(number, number, Interval.of(number), Interval.ZERO, true);
  }

  static Enclosure variable(double from, double to) {
    return new Enclosure(from, to, new Interval(from, to), Interval.ONE, true);
  }

  /** Narrows the values to those that the slopes can reach from the ends of a span this long. */
  Enclosure tightened(double length) {
    Interval ends = Interval.between(first, last);
    Interval change = slope.times(length).hull(Interval.ZERO);
    Interval reached =
        slope.low() >= 0 || slope.high() <= 0
            ? ends
            : Interval.of(first).plus(change).within(Interval.of(last).minus(change)).hull(ends);
    return new Enclosure(first, last, value.within(reached), slope, oneBranch);
  }

  Enclosure lookUp(Curve curve) {
    boolean straight = curve.piece(value.low()) == curve.piece(value.high());
    return new Enclosure(
        curve.at(first),
        curve.at(last),
        curve.values(value),
        straight ? slope.times(curve.slope(value.low())) : slope.times(Interval.ALL),
        oneBranch && curve.piece(first) == curve.piece(last));
  }

  Enclosure apply(MathFunction function) {
    Interval image =
        switch (function) {
          case ABS -> value.abs();
          case SQRT, LN, LOG10 -> value.positivePart().map(function::apply);
          case EXP, ATAN -> value.map(function::apply);
          case ASIN, ACOS -> value.within(UNIT).map(function::apply);
          case SIN -> value.sin();
          case COS -> value.cos();
          case TAN -> value.tan();
        };
    Interval derivative =
        switch (function) {
          case ABS -> value.low() >= 0 ? Interval.ONE : value.high() <= 0 ? Interval.of(-1) : UNIT;
          case SQRT, LN, LOG10 -> value.positivePart().map(function::derivative);
          case EXP -> image;
          case ATAN -> value.abs().map(function::derivative);
          case ASIN, ACOS -> value.within(UNIT).abs().map(function::derivative);
          case SIN -> value.cos();
          case COS -> value.sin().negated();
          case TAN -> image.equals(Interval.ALL) ? image : image.power(2).plus(Interval.ONE);
        };
    return new Enclosure(
        function.apply(first),
        function.apply(last),
        image,
        derivative.times(slope),
        oneBranch && (function != MathFunction.ABS || (first < 0) == (last < 0)));
  }

  Enclosure combine(Operator operator, Enclosure other) {
    Interval result =
        switch (operator) {
          case PLUS -> value.plus(other.value);
          case MINUS -> value.minus(other.value);
          case TIMES -> value.times(other.value);
          case DIVIDE -> value.times(other.value.reciprocal());
          case POWER ->
              other.isConstant()
                  ? value.power(other.first)
                  : logarithm().times(other.value).map(Math::exp);
          case MIN, MAX ->
              new Interval(
                  operator.apply(value.low(), other.value.low()),
                  operator.apply(value.high(), other.value.high()));
        };
    boolean chooses = operator == Operator.MIN || operator == Operator.MAX;
    return new Enclosure(
        operator.apply(first, other.first),
        operator.apply(last, other.last),
        result,
        slopeOf(operator, other, result),
        oneBranch && other.oneBranch && (!chooses || (first < other.first) == (last < other.last)));
  }

  private Interval slopeOf(Operator operator, Enclosure other, Interval result) {
    return switch (operator) {
      case PLUS -> slope.plus(other.slope);
      case MINUS -> slope.minus(other.slope);
      case TIMES -> slope.times(other.value).plus(value.times(other.slope));
      case DIVIDE -> slope.minus(result.times(other.slope)).times(other.value.reciprocal());
      case POWER ->
          other.isConstant()
              ? value.power(other.first - 1).times(other.first).times(slope)
              : result.times(
                  logarithm()
                      .times(other.slope)
                      .plus(other.value.times(slope).times(value.reciprocal())));
      case MIN, MAX -> {
        boolean below = value.high() <= other.value.low();
        if (!below && other.value.high() > value.low()) {
          yield slope.hull(other.slope);
        }
        yield below == (operator == Operator.MIN) ? slope : other.slope;
      }
    };
  }

  private boolean isConstant() {
    return value.width() == 0;
  }

  private Interval logarithm() {
    return value.positivePart().map(Math::log);
  }
}
