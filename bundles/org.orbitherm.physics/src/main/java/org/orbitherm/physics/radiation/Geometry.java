package org.orbitherm.physics.radiation;

import static org.orbitherm.physics.Numerics.require;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * The areas and view factors of some surfaces. What a row lacks to 1 leaves through an opening.
 *
 * @param factors from each surface (row) to each (column)
 */
public record Geometry(double[] areas, double[][] factors) {

  /** Two surfaces that do not see themselves. */
  public static Geometry pair(double firstArea, double secondArea, double firstToSecond) {
    return new Geometry(
        new double[] {firstArea, secondArea},
        new double[][] {{0, firstToSecond}, {firstToSecond * firstArea / secondArea, 0}});
  }

  /** A convex body, then the shell around it. */
  public static Geometry nested(double innerArea, double outerArea) {
    require(
        innerArea <= outerArea,
        "the first face is the inner one, and cannot be larger than the second");
    double back = innerArea / outerArea;
    return new Geometry(
        new double[] {innerArea, outerArea}, new double[][] {{0, 1}, {back, 1 - back}});
  }

  /** The inside of a box: the faces at +X, -X, +Y, -Y, +Z and -Z. */
  public static Geometry box(double x, double y, double z) {
    double[] side = {x, y, z};
    double[] areas =
        IntStream.range(0, 6).mapToDouble(face -> x * y * z / side[face / 2]).toArray();
    double[][] factors = new double[6][6];
    for (int from = 0; from < 6; from++) {
      for (int to = 0; to < 6; to++) {
        int own = from / 2;
        int other = to / 2;
        if (own != other) {
          factors[from][to] =
              ViewFactors.perpendicularRectangles(side[3 - own - other], side[other], side[own]);
        } else if (from != to) {
          factors[from][to] =
              ViewFactors.opposedRectangles(side[(own + 1) % 3], side[(own + 2) % 3], side[own]);
        }
      }
    }
    return new Geometry(areas, factors);
  }

  /** The inside of a closed tube: one end, the wall in equal zones, then the other end. */
  public static Geometry tube(double diameter, double length, int zones) {
    double end = Math.PI * diameter * diameter / 4;
    double[] areas =
        IntStream.range(0, zones + 2)
            .mapToDouble(
                face -> face == 0 || face == zones + 1 ? end : Math.PI * diameter * length / zones)
            .toArray();
    // Every exchange follows from those between the cross-sections that bound the zones.
    IntToDoubleFunction across =
        apart -> end * ViewFactors.coaxialDiscs(diameter, diameter, apart * length / zones);
    double[][] exchange = new double[zones + 2][zones + 2];
    exchange[0][zones + 1] = across.applyAsDouble(zones);
    for (int zone = 1; zone <= zones; zone++) {
      exchange[0][zone] = across.applyAsDouble(zone - 1) - across.applyAsDouble(zone);
      exchange[zone][zones + 1] =
          across.applyAsDouble(zones - zone) - across.applyAsDouble(zones - zone + 1);
      exchange[zone][zone] = areas[zone] - 2 * (end - across.applyAsDouble(1));
      for (int later = zone + 1; later <= zones; later++) {
        exchange[zone][later] =
            across.applyAsDouble(later - zone - 1)
                - 2 * across.applyAsDouble(later - zone)
                + across.applyAsDouble(later - zone + 1);
      }
    }
    return fromExchange(areas, (i, j) -> exchange[Math.min(i, j)][Math.max(i, j)]);
  }

  /**
   * The two walls of a long groove of unit width, each in equal zones from the apex out, by crossed
   * strings (Hottel).
   */
  public static Geometry groove(double angle, int zones) {
    double[] areas = new double[2 * zones];
    Arrays.fill(areas, 1.0 / zones);
    ToDoubleBiFunction<Integer, Integer> string =
        (a, b) ->
            Math.sqrt((double) a * a + (double) b * b - 2.0 * a * b * Math.cos(angle)) / zones;
    return fromExchange(
        areas,
        (i, j) -> {
          int a = i % zones;
          int b = j % zones;
          return i / zones == j / zones
              ? 0
              : (string.applyAsDouble(a + 1, b)
                      + string.applyAsDouble(a, b + 1)
                      - string.applyAsDouble(a, b)
                      - string.applyAsDouble(a + 1, b + 1))
                  / 2;
        });
  }

  private static Geometry fromExchange(
      double[] areas, ToDoubleBiFunction<Integer, Integer> areaTimesFactor) {
    return new Geometry(
        areas,
        IntStream.range(0, areas.length)
            .mapToObj(
                i ->
                    IntStream.range(0, areas.length)
                        .mapToDouble(j -> areaTimesFactor.applyAsDouble(i, j) / areas[i])
                        .toArray())
            .toArray(double[][]::new));
  }

  public int size() {
    return areas.length;
  }

  /** What a surface's factors lack to 1. */
  public double remainder(int surface) {
    return 1 - Arrays.stream(factors[surface]).sum();
  }

  /** How far a pair breaks reciprocity, as a view factor of the smaller surface. */
  public double reciprocityError(int first, int second) {
    return Math.abs(areas[first] * factors[first][second] - areas[second] * factors[second][first])
        / Math.min(areas[first], areas[second]);
  }

  /**
   * The same with reciprocity enforced. In a closed enclosure each surface's view of itself takes
   * up what its row lacks.
   */
  public Geometry mended(boolean closed) {
    Geometry even =
        fromExchange(areas, (i, j) -> (areas[i] * factors[i][j] + areas[j] * factors[j][i]) / 2);
    for (int surface = 0; surface < size(); surface++) {
      double lacking = even.remainder(surface);
      even.factors[surface][surface] += closed || lacking < 0 ? lacking : 0;
    }
    return even;
  }
}
