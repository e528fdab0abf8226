/** What every reader of a model needs: names, field descriptions and problems. */
@NullMarked
package org.orbitherm.model;

import org.jspecify.annotations.NullMarked;
