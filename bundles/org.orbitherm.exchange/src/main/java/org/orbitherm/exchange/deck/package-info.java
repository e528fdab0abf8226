/**
 * What ESATAN and SINDA decks share: files with includes, a Fortran-like language, and its
 * translation into a model.
 */
@NullMarked
package org.orbitherm.exchange.deck;

import org.jspecify.annotations.NullMarked;
