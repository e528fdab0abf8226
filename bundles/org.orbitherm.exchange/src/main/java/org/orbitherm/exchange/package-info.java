/** Reads and writes the files of other tools, and the result folder. */
@NullMarked
package org.orbitherm.exchange;

import org.jspecify.annotations.NullMarked;
