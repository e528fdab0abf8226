/** The boxes and lines that stand for a model, and how they are painted. */
@NullMarked
package org.orbitherm.diagram.scene;

import org.jspecify.annotations.NullMarked;
