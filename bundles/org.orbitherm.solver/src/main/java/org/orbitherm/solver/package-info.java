/**
 * Steady, transient and periodic solves of a thermal network held in primitive arrays. All values
 * are SI.
 */
@NullMarked
package org.orbitherm.solver;

import org.jspecify.annotations.NullMarked;
