/** The labels, icons and children of model elements in any EMF editor. */
@NullMarked
package org.orbitherm.ui.provider;

import org.jspecify.annotations.NullMarked;
