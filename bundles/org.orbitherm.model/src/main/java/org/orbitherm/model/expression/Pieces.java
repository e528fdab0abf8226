package org.orbitherm.model.expression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Cuts a formula into pieces in which nothing can hide from a few samples: each is free of kinks
 * and jumps, and nearly straight. Interval bounds prove that for each operation in the formula,
 * against the operation's own range, so a small pulse on a large load is found too.
 */
public final class Pieces {
  /** A piece may bend by this share of the geometric mean of its own change and the whole range. */
  private static final double BEND = 0.1;

  /** A change below this share of the whole range needs no closer look. */
  private static final double SLIGHT = 1e-4;

  /** Below this, as in the far tail of a pulse, products underflow. */
  private static final double NOTHING = 1e-100;

  /** The search for the whole range splits the span at most this often for each bound. */
  private static final int SPLITS = 200;

  /** Stands for the temperature while time is the variable, in K. */
  private static final double ROOM = 293.15;

  private final boolean overTime;
  private final Interval span;
  private final List<Operation> roots;

  /** Where a piece ends, and whether the formula has a kink or a jump there. */
  public record End(double at, boolean isBreak) {}

  /**
   * A term, with the width of its values over the whole span.
   *
   * @param range infinite where it adds no shape of its own, as a sum does
   */
  private record Operation(Term term, List<Operation> parts, double range) {}

  private record Look(Enclosure bounds, boolean isResolved) {}

  private Pieces(Term term, boolean overTime, double begin, double end) {
    this.overTime = overTime;
    span = new Interval(begin, end);
    roots = formulasIn(term, overTime).distinct().map(this::operation).toList();
  }

  /** The pieces in time, for a span in s. */
  public static Pieces overTime(Term term, double begin, double end) {
    return new Pieces(term, true, begin, end);
  }

  /** The pieces in temperature at time 0, for a span in K. */
  public static Pieces overTemperature(Term term, double low, double high) {
    return new Pieces(term, false, low, high);
  }

  /** The parts of a term whose course in time or temperature the rows of its tables do not tell. */
  public static Stream<Term> formulasIn(Term term, boolean overTime) {
    if (!(overTime ? term.variesInTime() : term.variesWithTemperature())
        || term.parts().isEmpty()
        || (term instanceof Term.Lookup lookup && lookup.argument() instanceof Term.Temperature)
        || (!overTime && isPowerOfTemperature(term))) {
      return Stream.empty();
    }
    return addsNoShape(term) || term instanceof Term.Mean
        ? term.parts().stream().flatMap(part -> formulasIn(part, overTime))
        : Stream.of(term);
  }

  private static boolean addsNoShape(Term term) {
    return term instanceof Term.Binary binary
        && switch (binary.operator()) {
          case PLUS, MINUS, TIMES -> true;
          case DIVIDE -> binary.right() instanceof Term.Constant;
          default -> false;
        };
  }

  private static boolean isPowerOfTemperature(Term term) {
    return term instanceof Term.Binary binary
        ? switch (binary.operator()) {
          case TIMES, DIVIDE ->
              isPowerOfTemperature(binary.left()) && isPowerOfTemperature(binary.right());
          case POWER ->
              isPowerOfTemperature(binary.left()) && binary.right() instanceof Term.Constant;
          default -> false;
        }
        : term instanceof Term.Temperature || term instanceof Term.Constant;
  }

  /** Whether the rows of its tables are all that there is to know. */
  public boolean isPlain() {
    return roots.isEmpty();
  }

  /** The end of the piece that begins at a point, looking no further than another. */
  public End next(double from, double limit) {
    End end = new End(limit, false);
    for (Operation root : roots) {
      End own = next(root, from, end.at);
      end = own.at < end.at || own.isBreak ? own : end;
    }
    return end;
  }

  /** The ends of all pieces within the span, ascending. */
  public DoubleStream ends() {
    return DoubleStream.iterate(
            span.low(), at -> at < span.high(), at -> next(at, span.high()).at())
        .skip(1);
  }

  private End next(Operation root, double from, double limit) {
    double finest = Math.ulp(Math.max(1, Math.abs(from)));
    for (double to = limit; ; to = from + (to - from) / 2) {
      Look look = look(root, from, to);
      double beyond = to;
      boolean breaks = !look.bounds.oneBranch();
      if (breaks) {
        to = from;
        while (beyond - to > Math.max(finest, Math.ulp(beyond))) {
          double middle = to + (beyond - to) / 2;
          if (look(root, from, middle).bounds.oneBranch()) {
            to = middle;
          } else {
            beyond = middle;
          }
        }
        look = look(root, from, to);
      }
      if (look.isResolved || to - from < 1e4 * finest) {
        return new End(beyond, breaks);
      }
    }
  }

  private Operation operation(Term term) {
    List<Operation> parts = term.parts().stream().map(this::operation).toList();
    Operation plain = new Operation(term, parts, Double.POSITIVE_INFINITY);
    return parts.isEmpty() || addsNoShape(term)
        ? plain
        : new Operation(term, parts, highest(plain, 1) + highest(plain, -1));
  }

  /** A close upper bound on an operation times a sign, by branch and bound. */
  private double highest(Operation operation, int sign) {
    record Candidate(double from, double to, double bound) {}
    PriorityQueue<Candidate> open =
        new PriorityQueue<>(Comparator.comparingDouble(Candidate::bound).reversed());
    Interval seen = Interval.of(sign * look(operation, span.low(), span.low()).bounds.first());
    Candidate best = new Candidate(span.low(), span.high(), Double.POSITIVE_INFINITY);
    for (int split = 0; split < SPLITS && best.bound > seen.high() + seen.width() / 2; split++) {
      double middle = (best.from + best.to) / 2;
      for (Interval half :
          List.of(new Interval(best.from, middle), new Interval(middle, best.to))) {
        Enclosure bounds = look(operation, half.low(), half.high()).bounds;
        seen = seen.hull(Interval.of(sign * bounds.last()));
        open.add(new Candidate(half.low(), half.high(), bounds.value().times(sign).high()));
      }
      best = open.remove();
    }
    return best.bound;
  }

  private Look look(Operation operation, double from, double to) {
    List<Enclosure> parts = new ArrayList<>(2);
    boolean resolved = true;
    for (Operation part : operation.parts) {
      Look look = look(part, from, to);
      parts.add(look.bounds);
      resolved &= look.isResolved;
    }
    Enclosure bounds = enclose(operation.term, parts, from, to).tightened(to - from);
    double change = bounds.value().width();
    double bend = bounds.slope().width() * (to - from);
    boolean rough =
        change > SLIGHT * operation.range
            && change > 1e-12 * Math.abs(bounds.first())
            && operation.range > NOTHING
            && !(Double.isFinite(change) && bend <= BEND * Math.sqrt(operation.range * change));
    return new Look(bounds, resolved && !rough);
  }

  private Enclosure enclose(Term term, List<Enclosure> parts, double from, double to) {
    if (term instanceof Term.Binary binary) {
      return parts.get(0).combine(binary.operator(), parts.get(1));
    }
    if (term instanceof Term.Call call) {
      return parts.get(0).apply(call.function());
    }
    if (term instanceof Term.Lookup lookup) {
      return parts.get(0).lookUp(lookup.curve());
    }
    if (term instanceof Term.Mean) {
      return parts.get(0);
    }
    if (overTime && term instanceof Term.OverTime table) {
      Enclosure time = Enclosure.variable(from, to);
      return table.curve() == Curve.CLOCK ? time : time.lookUp(table.curve());
    }
    return !overTime && term instanceof Term.Temperature
        ? Enclosure.variable(from, to)
        : Enclosure.constant(term.value(0, ROOM));
  }
}
