package org.orbitherm.exchange.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A set of tables found by name. */
public interface Sheets {
  /** The table with a name such as "nodes", in any letter case. */
  Optional<Sheet> find(String name, Consumer<String> warnings);

  /** The message for a table that must be there and is not. */
  String missing(String name);

  /** A warning that names the tables which none of the given names finds, if there are any. */
  Optional<String> unread(List<String> names);

  /** The words of that warning, for the other tables in a folder or workbook. */
  static Optional<String> unreadWarning(Path place, List<String> others, List<String> names) {
    if (others.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "%s: '%s' %s not read; only %s are"
            .formatted(
                place,
                String.join("', '", others),
                others.size() > 1 ? "are" : "is",
                String.join(", ", names)));
  }
}
