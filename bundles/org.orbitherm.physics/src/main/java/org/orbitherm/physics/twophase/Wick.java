package org.orbitherm.physics.twophase;

import org.orbitherm.physics.Numerics;

/**
 * What the limits of a heat pipe need to know of its wick (Chi 1976).
 *
 * @param capillaryRadius of the pores that pump
 * @param surfaceRadius of the pores at the vapour, from which liquid can be torn
 * @param flowArea the cross-section for the liquid
 * @param connected whether the pores are joined round the bore, so that the liquid must also be
 *     lifted across it
 */
public record Wick(
    double capillaryRadius,
    double surfaceRadius,
    double flowArea,
    double permeability,
    boolean connected) {

  /** Open rectangular grooves. */
  public static Wick grooves(double count, double width, double depth) {
    double hydraulicDiameter = 4 * width * depth / (width + 2 * depth);
    double x = Math.min(width / (2 * depth), 2 * depth / width);
    double friction =
        24 * (1 + x * (-1.3553 + x * (1.9467 + x * (-1.7012 + x * (0.9564 - 0.2537 * x)))));
    return new Wick(
        width,
        width,
        count * width * depth,
        hydraulicDiameter * hydraulicDiameter / (2 * friction),
        false);
  }

  /** Wrapped wire screen, with its wires per metre, around a vapour core. */
  public static Wick screen(double mesh, double wire, double vapourDiameter, double thickness) {
    double porosity = porosity(mesh, wire);
    return new Wick(
        1 / (2 * mesh),
        (1 / mesh - wire) / 2,
        Math.PI * thickness * (vapourDiameter + thickness),
        wire * wire * Math.pow(porosity, 3) / (122 * Math.pow(1 - porosity, 2)),
        true);
  }

  /** The conductivity of a screen full of liquid, in W/(m K). */
  public static double screenConductivity(double mesh, double wire, double liquid, double solid) {
    double filled = (1 - porosity(mesh, wire)) * (liquid - solid);
    return liquid * (liquid + solid - filled) / (liquid + solid + filled);
  }

  private static double porosity(double mesh, double wire) {
    Numerics.require(mesh * wire < 1, "the wires are thicker than their pitch");
    return 1 - 1.05 * Math.PI * mesh * wire / 4;
  }
}
