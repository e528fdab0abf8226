/** Properties of fluids. */
@NullMarked
package org.orbitherm.physics.fluid;

import org.jspecify.annotations.NullMarked;
