/** Heating steel in a furnace. Temperatures are in degrees Celsius, as in the source. */
@NullMarked
package org.orbitherm.physics.furnace;

import org.jspecify.annotations.NullMarked;
