/**
 * Constants and numerical helpers. All of this bundle is pure functions and records in SI units.
 */
@NullMarked
package org.orbitherm.physics;

import org.jspecify.annotations.NullMarked;
