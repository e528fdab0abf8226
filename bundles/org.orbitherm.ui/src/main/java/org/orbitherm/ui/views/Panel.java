package org.orbitherm.ui.views;

import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.orbitherm.ui.document.Change;
import org.orbitherm.ui.document.Document;

/** The content of a view. */
interface Panel {
  /** Brings itself up to date with the active document, or with there being none. */
  void refresh(@Nullable Document document, Change change);

  Control focus();
}
