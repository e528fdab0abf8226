/** Design studies: what to run, running it so that it can be resumed, and what was found. */
@NullMarked
package org.orbitherm.analysis.study;

import org.jspecify.annotations.NullMarked;
