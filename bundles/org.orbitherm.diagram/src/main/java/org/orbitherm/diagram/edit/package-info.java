/** Edits as plain functions that change the model, and their history. */
@NullMarked
package org.orbitherm.diagram.edit;

import org.jspecify.annotations.NullMarked;
