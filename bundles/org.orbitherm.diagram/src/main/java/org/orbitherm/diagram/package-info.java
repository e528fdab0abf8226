/** What a diagram shows and how it is edited, without a toolkit. */
@NullMarked
package org.orbitherm.diagram;

import org.jspecify.annotations.NullMarked;
