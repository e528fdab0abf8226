/** The build step that turns the metamodels into Java. */
@NullMarked
package org.orbitherm.codegen;

import org.jspecify.annotations.NullMarked;
