/**
 * Design calculators. Each is declared once, and so appears in the command line, the workbench and
 * the manual.
 */
@NullMarked
package org.orbitherm.physics.calc;

import org.jspecify.annotations.NullMarked;
