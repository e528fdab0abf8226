package org.orbitherm.analysis.assembly;

/** A range of temperatures in K. */
record Span(double low, double high) {}
