package org.orbitherm.physics.radiation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orbitherm.physics.Numerics;

/** The catalogue against direct integration, and against the closure of whole enclosures. */
class ViewFactorsTest {
  /** From an element at the origin to a patch given over the unit square. */
  private static double integrated(Vector3D normal, BiFunction<Double, Double, Vector3D> patch) {
    return Numerics.integral(
        u ->
            Numerics.integral(
                v -> {
                  Vector3D ray = patch.apply(u, v);
                  Vector3D area =
                      patch
                          .apply(u + 1e-7, v)
                          .subtract(ray)
                          .crossProduct(patch.apply(u, v + 1e-7).subtract(ray))
                          .scalarMultiply(1e14);
                  return Math.max(0, normal.dotProduct(ray))
                      * Math.abs(area.dotProduct(ray))
                      / (Math.PI * Math.pow(ray.getNormSq(), 2));
                },
                0,
                1,
                6),
        0,
        1,
        6);
  }

  @Test
  void elementFormulasMatchDirectIntegration() {
    BiFunction<Double, Double, Vector3D> disc =
        (u, v) ->
            new Vector3D(1.5 + u * Math.cos(2 * Math.PI * v), u * Math.sin(2 * Math.PI * v), 0.7);
    assertThat(ViewFactors.elementToDisc(1, 0.7, 1.5))
        .isCloseTo(integrated(Vector3D.PLUS_K, disc), within(1e-5));
    assertThat(ViewFactors.elementToRectangle(2, 3, 1.5))
        .isCloseTo(
            integrated(Vector3D.PLUS_K, (u, v) -> new Vector3D(2 * u, 3 * v, 1.5)), within(1e-5));
    assertThat(ViewFactors.elementToUprightRectangle(2, 3, 1.5))
        .isCloseTo(
            integrated(Vector3D.PLUS_K, (u, v) -> new Vector3D(1.5, 2 * u, 3 * v)), within(1e-5));
    assertThat(ViewFactors.ringToDisc(0.999, 1.001, 2, 0.7))
        .isCloseTo(ViewFactors.elementToDisc(1, 0.7, 0.5), within(1e-5));
  }

  @Test
  void limitsAreTheObviousOnes() {
    assertThat(ViewFactors.sphereToRectangle(1, 1, 1)).isCloseTo(1.0 / 24, within(1e-12));
    assertThat(ViewFactors.longWedge(1, 1, Math.PI / 3)).isCloseTo(0.5, within(1e-12));
    assertThat(ViewFactors.longParallelPlates(1, 1, 1))
        .isCloseTo(ViewFactors.opposedRectangles(1e6, 1, 1), within(1e-6));
    assertThat(ViewFactors.elementToSphere(1, 1 + 1e-12, 1))
        .isCloseTo(ViewFactors.elementToPlane(1), within(1e-5));
    assertThat(ViewFactors.longElement(0, Math.PI / 2)).isCloseTo(0.5, within(1e-12));
    assertThat(2e9 * ViewFactors.stripToCylinder(-1e9, 1e9, 1, 3))
        .isCloseTo(Math.PI / 2, within(1e-6));
    assertThat(ViewFactors.facingHalfCylinders(1, 1)).isCloseTo(1 - 2 / Math.PI, within(1e-12));
    assertThat(ViewFactors.quarterTubeToWeb(1, 1e6)).isCloseTo((1 - 2 / Math.PI) / 2, within(1e-3));
    assertThat(ViewFactors.ringsInTube(1, 0.5) / 100)
        .isCloseTo(Geometry.tube(1, 1, 100).factors()[1][51], withinPercentage(0.01));
  }

  @Test
  void closedEnclosuresCloseAndAbsorbAllThatTheyEmit() {
    for (Geometry geometry : List.of(Geometry.box(1, 2, 3), Geometry.tube(1, 3, 4))) {
      double[] emissivity = {0.1, 0.9, 0.5, 0.3, 1, 0.05};
      double[][] couplings = Gebhart.of(geometry, emissivity).between();
      for (int face = 0; face < 6; face++) {
        assertThat(geometry.remainder(face)).isCloseTo(0, within(1e-12));
        assertThat(Arrays.stream(couplings[face]).sum())
            .isCloseTo(emissivity[face] * geometry.areas()[face], within(1e-12));
        assertThat(couplings[face][0]).isCloseTo(couplings[0][face], within(1e-12));
      }
    }
  }
}
