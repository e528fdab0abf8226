/** What the names in a model stand for in the physics: materials, coatings, fluids and orbits. */
@NullMarked
package org.orbitherm.model.library;

import org.jspecify.annotations.NullMarked;
