/** Boiling and condensation on a wall. */
@NullMarked
package org.orbitherm.physics.boiling;

import org.jspecify.annotations.NullMarked;
