/** Small pieces that the editor and the views share. */
@NullMarked
package org.orbitherm.ui.widgets;

import org.jspecify.annotations.NullMarked;
