package org.orbitherm.exchange.deck;

import org.jspecify.annotations.Nullable;

/**
 * Something in a deck that has a value: a constant, a control, or a field of a node or conductor.
 */
public final class Slot {
  /** How it takes its value. */
  public enum Kind {
    /** Defined once; becomes a parameter. */
    CONSTANT,
    /** Becomes a parameter, and follows the values that its definition names. */
    REGISTER,
    /** Follows its definition until logic sets it. */
    FIELD
  }

  final Kind kind;
  final Line line;
  final Scope scope;
  Expr definition;
  String name = "";
  boolean whole;

  /** The node whose temperature this is, if it is one. */
  @Nullable DeckNode temperatureOf;

  public Slot(Kind kind, Line line, Scope scope, Expr definition) {
    this.kind = kind;
    this.line = line;
    this.scope = scope;
    this.definition = definition;
  }

  /** Whether it is defined as one word. */
  public boolean is(String word) {
    return definition.equals(new Expr.Name(word));
  }

  public static Slot field(Line line, Scope scope, String expression) {
    return new Slot(Kind.FIELD, line, scope, ExprParser.parse(expression));
  }
}
