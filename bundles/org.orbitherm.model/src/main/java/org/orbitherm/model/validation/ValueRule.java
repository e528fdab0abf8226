package org.orbitherm.model.validation;

import java.util.Optional;

/** One way in which a value that is allowed can still be a likely slip. */
interface ValueRule {
  /** Why a value is doubtful and what was likely meant, worded to follow what was read. */
  Optional<String> objection(FieldValue value);
}
