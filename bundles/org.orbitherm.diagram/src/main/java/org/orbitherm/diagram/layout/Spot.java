package org.orbitherm.diagram.layout;

import org.orbitherm.diagram.graphics.Vec;

/**
 * Where an element stands.
 *
 * @param at its centre, relative to the submodel around it
 * @param collapsed for a submodel, whether it is one box
 */
public record Spot(Vec at, boolean collapsed) {}
