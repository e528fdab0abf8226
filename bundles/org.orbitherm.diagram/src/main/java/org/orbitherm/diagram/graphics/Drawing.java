package org.orbitherm.diagram.graphics;

import java.util.function.Consumer;

/** A picture that can be put on any {@link Graphics}. */
public record Drawing(Rect bounds, Consumer<Graphics> painter) {}
