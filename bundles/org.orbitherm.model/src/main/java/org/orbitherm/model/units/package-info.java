/** Physical units and the text of numbers. */
@NullMarked
package org.orbitherm.model.units;

import org.jspecify.annotations.NullMarked;
