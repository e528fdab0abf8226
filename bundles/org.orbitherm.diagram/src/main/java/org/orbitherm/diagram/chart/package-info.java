/** Plots. */
@NullMarked
package org.orbitherm.diagram.chart;

import org.jspecify.annotations.NullMarked;
