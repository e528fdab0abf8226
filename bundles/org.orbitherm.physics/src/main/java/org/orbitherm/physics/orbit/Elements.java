package org.orbitherm.physics.orbit;

/**
 * Keplerian elements at time 0, in m and rad.
 *
 * @param node the right ascension of the ascending node
 * @param periapsis the argument of periapsis
 */
public record Elements(
    double semiMajorAxis,
    double eccentricity,
    double inclination,
    double node,
    double periapsis,
    double meanAnomaly) {}
