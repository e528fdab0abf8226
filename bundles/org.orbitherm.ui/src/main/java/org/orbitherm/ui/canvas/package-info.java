/** The diagram on an SWT canvas, and the pointer's work on it. */
@NullMarked
package org.orbitherm.ui.canvas;

import org.jspecify.annotations.NullMarked;
