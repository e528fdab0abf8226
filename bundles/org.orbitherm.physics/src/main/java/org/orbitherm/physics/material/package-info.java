/** Properties of solids and coatings. */
@NullMarked
package org.orbitherm.physics.material;

import org.jspecify.annotations.NullMarked;
