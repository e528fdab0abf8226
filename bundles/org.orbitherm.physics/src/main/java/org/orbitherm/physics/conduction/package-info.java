/** Closed forms of steady, transient and periodic conduction. */
@NullMarked
package org.orbitherm.physics.conduction;

import org.jspecify.annotations.NullMarked;
