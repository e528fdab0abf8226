/** View factors and radiative exchange between grey diffuse surfaces. */
@NullMarked
package org.orbitherm.physics.radiation;

import org.jspecify.annotations.NullMarked;
