/**
 * Expressions over numbers, units, parameters and tables. They are interpreted; none can run code.
 */
@NullMarked
package org.orbitherm.model.expression;

import org.jspecify.annotations.NullMarked;
