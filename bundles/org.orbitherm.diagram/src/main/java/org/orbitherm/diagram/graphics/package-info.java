/** Vector drawing that the editor, SVG and PDF all share. */
@NullMarked
package org.orbitherm.diagram.graphics;

import org.jspecify.annotations.NullMarked;
