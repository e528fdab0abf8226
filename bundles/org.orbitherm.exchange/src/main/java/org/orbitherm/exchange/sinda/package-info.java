/** SINDA/FLUINT decks, as Thermal Desktop exports them, and SINDA/G decks. */
@NullMarked
package org.orbitherm.exchange.sinda;

import org.jspecify.annotations.NullMarked;
