/** ESATAN and Thermisol: decks, TMD result files and CSV dumps. */
@NullMarked
package org.orbitherm.exchange.esatan;

import org.jspecify.annotations.NullMarked;
