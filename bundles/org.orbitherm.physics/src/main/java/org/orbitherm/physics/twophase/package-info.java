/** Heat pipes and thermosyphons. */
@NullMarked
package org.orbitherm.physics.twophase;

import org.jspecify.annotations.NullMarked;
