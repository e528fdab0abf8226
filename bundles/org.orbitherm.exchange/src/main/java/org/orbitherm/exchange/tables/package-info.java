/** Networks as tables of nodes, couplings and loads. */
@NullMarked
package org.orbitherm.exchange.tables;

import org.jspecify.annotations.NullMarked;
