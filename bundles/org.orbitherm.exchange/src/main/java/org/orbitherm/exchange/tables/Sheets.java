package org.orbitherm.exchange.tables;

import java.util.Optional;
import java.util.function.Consumer;

/** A set of tables found by name. */
public interface Sheets {
  /** The table with a name such as "nodes", in any letter case. */
  Optional<Sheet> find(String name, Consumer<String> warnings);

  /** The message for a table that must be there and is not. */
  String missing(String name);
}
