/** Results as one document structure, and that structure as files. */
@NullMarked
package org.orbitherm.report;

import org.jspecify.annotations.NullMarked;
