/** Parts of a model as spreadsheet tables, without a toolkit. */
@NullMarked
package org.orbitherm.diagram.sheet;

import org.jspecify.annotations.NullMarked;
