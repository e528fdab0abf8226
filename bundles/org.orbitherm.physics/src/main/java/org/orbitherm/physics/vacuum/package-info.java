/**
 * Heat and matter in a vacuum: rarefied gas, contacts and sublimation (Favorsky and Kadaner 1967).
 */
@NullMarked
package org.orbitherm.physics.vacuum;

import org.jspecify.annotations.NullMarked;
