/** The command line. It needs no display and no OSGi framework. */
@NullMarked
package org.orbitherm.cli;

import org.jspecify.annotations.NullMarked;
