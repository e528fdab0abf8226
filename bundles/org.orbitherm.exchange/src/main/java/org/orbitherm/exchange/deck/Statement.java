package org.orbitherm.exchange.deck;

import java.util.List;

/** A statement of a deck's logic. */
public sealed interface Statement {
  Line line();

  /** Gives a value to a constant or an entity. */
  record Assign(Line line, Expr target, Expr value) implements Statement {}

  /** A branch; ELSE IF is a branch within the second list. */
  record If(Line line, Expr condition, List<Statement> then, List<Statement> otherwise)
      implements Statement {}

  /** A counted loop; its bounds are the first value, the last, and any step. */
  record Do(Line line, Expr counter, List<Expr> bounds, List<Statement> body)
      implements Statement {}

  /** A call of a routine, whose name is in upper case. */
  record Call(Line line, String name, List<Expr> arguments) implements Statement {}

  /** Ends a block or subroutine. */
  record Return(Line line) implements Statement {}

  /** Declares variables of a block. */
  record Declare(Line line, List<String> names, boolean whole) implements Statement {}

  /** What is not understood. */
  record Other(Line line) implements Statement {}
}
