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

  /**
   * Declares variables of a block.
   *
   * @param type such as INTEGER; empty for a statement that gives only sizes or values
   * @param items each a name, with any size in brackets and any value after an equals sign
   */
  record Declare(Line line, String type, List<String> items) implements Statement {}

  /** Gives variables their first values; the lists of names and of values end at slashes. */
  record Data(Line line, String lists) implements Statement {}

  /** What is not understood. */
  record Other(Line line) implements Statement {}
}
