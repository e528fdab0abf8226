/** Orbits, shadows, attitudes, and the radiation that reaches a surface. */
@NullMarked
package org.orbitherm.physics.orbit;

import org.jspecify.annotations.NullMarked;
