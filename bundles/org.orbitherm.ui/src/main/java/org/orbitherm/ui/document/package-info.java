/**
 * An open model with its history, selection, problems and results. Everything here belongs to the
 * UI thread.
 */
@NullMarked
package org.orbitherm.ui.document;

import org.jspecify.annotations.NullMarked;
