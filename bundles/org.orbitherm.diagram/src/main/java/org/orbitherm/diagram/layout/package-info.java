/** Positions, and automatic layout. */
@NullMarked
package org.orbitherm.diagram.layout;

import org.jspecify.annotations.NullMarked;
