/** Loading and saving of model files. */
@NullMarked
package org.orbitherm.model.io;

import org.jspecify.annotations.NullMarked;
