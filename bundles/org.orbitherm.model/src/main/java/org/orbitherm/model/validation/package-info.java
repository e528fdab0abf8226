/** The rules that a model must meet before it is solved. */
@NullMarked
package org.orbitherm.model.validation;

import org.jspecify.annotations.NullMarked;
