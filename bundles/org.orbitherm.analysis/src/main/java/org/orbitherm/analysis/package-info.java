/** Solves a model: {@link org.orbitherm.analysis.Analysis} takes a request and gives a result. */
@NullMarked
package org.orbitherm.analysis;

import org.jspecify.annotations.NullMarked;
