/**
 * Radiators for fluids, power plants and refrigerators, and their armour (Favorsky and Kadaner
 * 1967, chapters 2, 4 and 5).
 */
@NullMarked
package org.orbitherm.physics.radiator;

import org.jspecify.annotations.NullMarked;
