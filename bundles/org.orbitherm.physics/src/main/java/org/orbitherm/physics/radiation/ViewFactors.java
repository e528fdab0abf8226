package org.orbitherm.physics.radiation;

import static java.lang.Math.PI;
import static java.lang.Math.asin;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.log;
import static java.lang.Math.sqrt;
import static org.orbitherm.physics.Numerics.require;
import static org.orbitherm.physics.Numerics.square;

import org.orbitherm.physics.orbit.PlanetView;

/**
 * View factors from the first surface to the second (Favorsky and Kadaner 1967, table P.4,
 * corrected). "Long" shapes are two-dimensional.
 */
public final class ViewFactors {
  private ViewFactors() {}

  /** Equal rectangles that face each other. */
  public static double opposedRectangles(double length, double width, double gap) {
    double x = length / gap;
    double y = width / gap;
    double rootX = hypot(1, x);
    double rootY = hypot(1, y);
    double logarithm = Math.log1p(square(x * y) / (1 + x * x + y * y)) / 2;
    return 2
        / (PI * x * y)
        * (logarithm
            + x * rootY * atan(x / rootY)
            + y * rootX * atan(y / rootX)
            - x * atan(x)
            - y * atan(y));
  }

  /** Rectangles at a right angle that share an edge. */
  public static double perpendicularRectangles(double edge, double firstWidth, double secondWidth) {
    double x = firstWidth / edge;
    double y = secondWidth / edge;
    double s = x * x + y * y;
    double logarithms =
        log((1 + x * x) * (1 + y * y) / (1 + s))
            + x * x * log(x * x * (1 + s) / ((1 + x * x) * s))
            + y * y * log(y * y * (1 + s) / ((1 + y * y) * s));
    return (x * atan(1 / x) + y * atan(1 / y) - sqrt(s) * atan(1 / sqrt(s)) + logarithms / 4)
        / (PI * x);
  }

  /** Parallel discs on one axis. */
  public static double coaxialDiscs(double firstDiameter, double secondDiameter, double gap) {
    return square(longParallelPlates(firstDiameter, secondDiameter, gap));
  }

  /** A flat ring to a disc on its axis. */
  public static double ringToDisc(
      double innerDiameter, double outerDiameter, double discDiameter, double gap) {
    require(innerDiameter < outerDiameter, "the inner diameter must be below the outer");
    double hole = square(innerDiameter) / (square(outerDiameter) - square(innerDiameter));
    return (1 + hole) * coaxialDiscs(outerDiameter, discDiameter, gap)
        - hole * coaxialDiscs(innerDiameter, discDiameter, gap);
  }

  /** Long plates that meet at an angle. */
  public static double longWedge(double firstWidth, double secondWidth, double angle) {
    double x = secondWidth / firstWidth;
    return (1 + x - sqrt(1 + x * x - 2 * x * cos(angle))) / 2;
  }

  /** Long parallel plates, centred on each other. */
  public static double longParallelPlates(double firstWidth, double secondWidth, double gap) {
    double x = secondWidth / firstWidth;
    double y = gap / firstWidth;
    return hypot((x + 1) / 2, y) - hypot((x - 1) / 2, y);
  }

  /** Long parallel cylinders, given the distance between their axes. */
  public static double longCylinders(double firstDiameter, double secondDiameter, double distance) {
    double u = (firstDiameter + secondDiameter) / 2;
    double v = (secondDiameter - firstDiameter) / 2;
    require(distance >= u, "the cylinders overlap");
    return (sqrt(square(distance) - u * u)
            - sqrt(square(distance) - v * v)
            + u * asin(u / distance)
            - v * asin(v / distance))
        / (PI * firstDiameter);
  }

  /** The facing halves of two long equal cylinders. */
  public static double facingHalfCylinders(double diameter, double pitch) {
    return 2 * longCylinders(diameter, diameter, pitch);
  }

  /** A quarter of a long tube to the web that joins it to the next tube. */
  public static double quarterTubeToWeb(double diameter, double webWidth) {
    double x = webWidth / diameter;
    return 2 / PI * (x - sqrt(x * x + x) + atan(2 * sqrt(x * x + x)) / 2);
  }

  /**
   * A long strip, between two offsets from the foot of the axis, to a parallel cylinder whose axis
   * lies at a height.
   */
  public static double stripToCylinder(
      double nearOffset, double farOffset, double diameter, double height) {
    require(
        farOffset > nearOffset && height >= diameter / 2,
        "the strip needs a width, and the cylinder must lie above it");
    return diameter
        / (2 * (farOffset - nearOffset))
        * (atan(farOffset / height) - atan(nearOffset / height));
  }

  /** A small element that faces the corner of a rectangle. */
  public static double elementToRectangle(double length, double width, double gap) {
    double x = length / gap;
    double y = width / gap;
    return (x / hypot(1, x) * atan(y / hypot(1, x)) + y / hypot(1, y) * atan(x / hypot(1, y)))
        / (2 * PI);
  }

  /** A long element to whatever lies between two angles from its plane. */
  public static double longElement(double firstAngle, double secondAngle) {
    return Math.abs(cos(firstAngle) - cos(secondAngle)) / 2;
  }

  /** A small element, tilted from facing it, to an endless plane. */
  public static double elementToPlane(double tilt) {
    return (1 + cos(tilt)) / 2;
  }

  /** A small element at a distance from the corner of a rectangle that stands on its plane. */
  public static double elementToUprightRectangle(double base, double height, double distance) {
    double y = distance / base;
    double s = hypot(height / base, y);
    return (atan(1 / y) - y / s * atan(1 / s)) / (2 * PI);
  }

  /** A small sphere above the corner of a rectangle. */
  public static double sphereToRectangle(double length, double width, double gap) {
    double x = length / gap;
    double y = width / gap;
    return atan(x * y / sqrt(1 + x * x + y * y)) / (4 * PI);
  }

  /** A small element parallel to a disc, at a height and an offset from its axis. */
  public static double elementToDisc(double radius, double height, double offset) {
    double z = square(height) + square(offset) + square(radius);
    return (1 - (z - 2 * square(radius)) / sqrt(z * z - square(2 * radius * offset))) / 2;
  }

  /** A small element upright to a disc's plane that faces its axis from outside the rim. */
  public static double uprightElementToDisc(double radius, double height, double offset) {
    require(offset >= radius, "the element must lie outside the rim of the disc");
    double z = square(height) + square(offset) + square(radius);
    return height / (2 * offset) * (z / sqrt(z * z - square(2 * radius * offset)) - 1);
  }

  /** A thin ring inside a tube to another, per diameter of the second ring's width. */
  public static double ringsInTube(double diameter, double distance) {
    double x = distance / diameter;
    return 1 - x * (2 * x * x + 3) / (2 * Math.pow(x * x + 1, 1.5));
  }

  /** A small element, tilted from facing it, to a sphere whose centre lies at a distance. */
  public static double elementToSphere(double radius, double distance, double tilt) {
    require(distance > radius, "the element must lie outside the sphere");
    return PlanetView.plate(distance / radius, cos(tilt));
  }
}
