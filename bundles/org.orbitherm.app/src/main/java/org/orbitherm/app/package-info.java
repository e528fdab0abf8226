/** The stand-alone application: its window, its first page, and its File menu. */
@NullMarked
package org.orbitherm.app;

import org.jspecify.annotations.NullMarked;
