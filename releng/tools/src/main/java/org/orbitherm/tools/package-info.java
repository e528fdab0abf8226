/** Programs for Orbitherm's developers. */
@NullMarked
package org.orbitherm.tools;

import org.jspecify.annotations.NullMarked;
