/** Turns a model into a network, with one small assembler per kind of element. */
@NullMarked
package org.orbitherm.analysis.assembly;

import org.jspecify.annotations.NullMarked;
