/**
 * Fins that radiate: single, between tubes, and in sight of each other (Favorsky and Kadaner 1967,
 * chapter 5).
 */
@NullMarked
package org.orbitherm.physics.fin;

import org.jspecify.annotations.NullMarked;
