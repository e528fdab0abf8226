/** The views that follow the active model. */
@NullMarked
package org.orbitherm.ui.views;

import org.jspecify.annotations.NullMarked;
