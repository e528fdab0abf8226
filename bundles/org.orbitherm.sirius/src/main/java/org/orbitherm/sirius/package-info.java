/**
 * The Sirius viewpoint: the services that its descriptions call. They hold no rules of their own.
 */
@NullMarked
package org.orbitherm.sirius;

import org.jspecify.annotations.NullMarked;
