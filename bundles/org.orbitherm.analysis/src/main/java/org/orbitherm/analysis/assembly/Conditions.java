package org.orbitherm.analysis.assembly;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.orbitherm.model.network.Element;
import org.orbitherm.physics.orbit.Flight;

/**
 * What a case sets besides parameters.
 *
 * @param steady whether everything that varies in time is replaced by its mean
 * @param aged whether coatings are at the end of their life
 * @param gravity in m/s2
 * @param scales factors on the heat of some links and coupling tables
 */
public record Conditions(
    boolean steady,
    @Nullable Flight flight,
    boolean aged,
    double gravity,
    Map<Element, Double> scales) {}
