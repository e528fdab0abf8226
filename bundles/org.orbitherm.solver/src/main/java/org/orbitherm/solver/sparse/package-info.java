/** Sparse linear algebra for conductance matrices. */
@NullMarked
package org.orbitherm.solver.sparse;

import org.jspecify.annotations.NullMarked;
