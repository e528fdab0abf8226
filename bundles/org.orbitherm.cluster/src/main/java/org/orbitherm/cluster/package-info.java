/** Runs studies on Apache Spark. */
@NullMarked
package org.orbitherm.cluster;

import org.jspecify.annotations.NullMarked;
