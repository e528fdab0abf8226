/** Correlations for convection and boiling. */
@NullMarked
package org.orbitherm.physics.convection;

import org.jspecify.annotations.NullMarked;
