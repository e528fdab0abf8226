/** The editor part, and the operations behind its menus and buttons. */
@NullMarked
package org.orbitherm.ui.editor;

import org.jspecify.annotations.NullMarked;
