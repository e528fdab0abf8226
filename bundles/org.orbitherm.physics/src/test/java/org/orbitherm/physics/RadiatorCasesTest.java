package org.orbitherm.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.orbitherm.physics.fin.FacingFins;
import org.orbitherm.physics.fin.LightestFin;
import org.orbitherm.physics.fin.RadiatingFin;
import org.orbitherm.physics.fin.TubeAndWeb;
import org.orbitherm.physics.radiation.Planck;
import org.orbitherm.physics.radiator.Belt;
import org.orbitherm.physics.radiator.Coolant;
import org.orbitherm.physics.radiator.Cooling;
import org.orbitherm.physics.radiator.GasCycle;
import org.orbitherm.physics.radiator.Meteoroids;
import org.orbitherm.physics.radiator.PowerCycles;
import org.orbitherm.physics.vacuum.Vacuum;

/** The reference rows on radiators, fins, cycles, spectra and tests in a vacuum. */
class RadiatorCasesTest {
  private static final double TUBE_MASS = Math.PI / 4 * (7800 * (1e-4 - 64e-6) + 760 * 64e-6);

  @TestFactory
  Stream<DynamicTest> referenceRows() {
    Map<String, DoubleSupplier> rows = new TreeMap<>();
    addCycles(rows);
    addVacuum(rows);
    addFins(rows);
    Set<String> covered = new HashSet<>(SpacecraftCasesTest.rows().keySet());
    covered.addAll(rows.keySet());
    assertThat(
            ReferenceCases.rows().values().stream()
                .filter(
                    row -> row.getFields().stream().anyMatch(field -> field.startsWith("Favorsky")))
                .map(row -> row.getField("id")))
        .isSubsetOf(covered);
    return ReferenceCases.tests(rows);
  }

  private static void addCycles(Map<String, DoubleSupplier> rows) {
    DoubleUnaryOperator best = share -> PowerCycles.bestRadiator(t -> share * (1 - t), 0);
    DoubleUnaryOperator least =
        share ->
            PowerCycles.area(share * (1 - best.applyAsDouble(share)), best.applyAsDouble(share), 0);
    GasCycle loop = new GasCycle(1.67, 0.75, 0.85, 0.93);
    rows.put("EQT-05", () -> Cooling.after(1800, 325, 2430, 0.8, 100));
    rows.put("RAD-01", () -> Cooling.areaFactor(5.0 / 7));
    rows.put("RAD-02", () -> Cooling.area(46, 673, 623, 0.9, 9.85e-5, 446.5));
    rows.put("RAD-03", () -> Cooling.area(0.907, 323, 273, 0.9, 3.49e-3, 0));
    rows.put("CYC-01", () -> 1 / least.applyAsDouble(1));
    rows.put("CYC-02", () -> best.applyAsDouble(0.2));
    rows.put("CYC-03", () -> least.applyAsDouble(0.56));
    rows.put("CYC-04", () -> new GasCycle(1.67, 0.75, 0.85, 0.88).engine(3.6, 0.268, 0.85).area());
    rows.put("CYC-05", () -> PowerCycles.thermoelectricShare(0.6, 0.78));
    rows.put("CYC-06", () -> loop.refrigerator(1 / 0.93, loop.bestLift(1 / 0.93)).area());
    rows.put("CYC-07", () -> loop.refrigerator(4, 2.6).area());
    rows.put("COO-01", () -> new Coolant(29.3 / 420, 0.9 / 1.85, 1, 180 / 25.2).gasFilm());
    rows.put(
        "COO-02", () -> new Coolant(0.47 / 0.78, 0.29 / 0.19, 4.6 / 1.28, 1).temperatureDrop());
    rows.put("BLT-01", Belt::bestReturn);
    rows.put("BLT-02", () -> Belt.mass(Belt.bestReturn()));
    rows.put("BLT-03", () -> Belt.leastFlattenedMass(0.1) / Belt.mass(Belt.bestReturn()));
    rows.put("BLT-04", () -> Belt.leastFlattenedMass(1) / Belt.mass(Belt.bestReturn()));
  }

  private static void addVacuum(Map<String, DoubleSupplier> rows) {
    double contact = Vacuum.contact(39.2, 130, 4.7e6, 4e8, 6.7e-6);
    rows.put("PLK-01", () -> 1e-6 * Planck.emission(Planck.peak(1000), 1000));
    rows.put("PLK-02", () -> Planck.below(0.7e-6, 5760) - Planck.below(0.38e-6, 5760));
    rows.put("VAC-01", () -> Vacuum.chamberShare(0.1, 0.9, 0.8, 700, 290));
    rows.put("VAC-02", () -> 700 * Vacuum.freeMolecular(0.0787, 650, 0.02896, 1.4, 1));
    rows.put("VAC-03", () -> Vacuum.meanFreePath(650, 0.0787, 3.7e-10) / 0.7);
    rows.put("MAT-01", () -> Vacuum.sublimation(133.322, 1e-3, 1));
    rows.put(
        "MET-01", () -> 1e3 * Meteoroids.wallOf1963(100, 400 * Constants.DAY, 0.99, 8000, 1.7e11));
    rows.put(
        "MET-02", () -> Meteoroids.survivalOf1963(1, 30 * Constants.DAY, 0.5e-3, 8000, 1.7e11));
    rows.put("MET-03", () -> Meteoroids.sectionSurvival(20, 15, 0.99));
    rows.put("MET-04", () -> Meteoroids.sectionWall(20, 15, 0.99));
    rows.put("CON-01", () -> contact);
    rows.put("CON-02", () -> 55 / (0.01 / 39.2 + 1 / contact + 0.01 / 130));
  }

  private static void addFins(Map<String, DoubleSupplier> rows) {
    TubeAndWeb best = new TubeAndWeb(0.01, 1, 1, 18, 1, 647).lightest(TUBE_MASS, 7800);
    rows.put("FIN-01", () -> 1e3 * LightestFin.IDEAL.rootThickness(500, 600, 0.9, 180));
    rows.put("FIN-02", () -> LightestFin.constantGradient(0).relativeArea());
    rows.put("FIN-03", () -> LightestFin.tapered(0, 0).relativeArea());
    rows.put("FIN-04", () -> LightestFin.tapered(1, 0).relativeArea());
    rows.put("FIN-05", () -> RadiatingFin.tapered(0.844, 1, 0).solve().efficiency());
    rows.put("FIN-06", () -> RadiatingFin.tapered(0.844, 1, 0).solve().at(1));
    rows.put("FIN-07", () -> RadiatingFin.tapered(1, 1, 0.2).solve().efficiency());
    rows.put("FIN-08", () -> RadiatingFin.tapered(1, 0.5, 0).solve().efficiency());
    rows.put("FIN-09", () -> RadiatingFin.tapered(1, 1, 0).coated(0.125).solve().efficiency());
    rows.put("FIN-10", () -> RadiatingFin.annular(1, 2, 0).solve().efficiency());
    rows.put(
        "TUB-01",
        () -> new TubeAndWeb(1, 1, 2 * Constants.SIGMA, 1, 1, 1).heat() / Constants.SIGMA);
    rows.put("TUB-02", () -> 1e3 * best.halfWeb());
    rows.put("TUB-03", () -> 1e3 * best.thickness());
    rows.put(
        "TUB-04",
        () ->
            best.mass(TUBE_MASS, 7800)
                / best.heat()
                * 0.02
                * Constants.SIGMA
                * Math.pow(647, 4)
                / TUBE_MASS);
    rows.put("STR-01", () -> FacingFins.starEfficiency(Math.PI / 4, 2, 1));
    rows.put("STR-02", () -> FacingFins.starEfficiency(Math.PI / 4, 2, 0.5));
    rows.put("STR-03", () -> FacingFins.discGain(1, 2, 0.5));
  }

  @Test
  void veryLongFinAndOneNearItsSinkHaveTheirClosedForms() {
    assertThat(RadiatingFin.tapered(1e4, 1, 0).solve().efficiency())
        .isCloseTo(Math.sqrt(0.4e-4), withinPercentage(0.1));
    double excess = 1e-4;
    for (double irradiation : List.of(1 - excess, 1 + excess)) {
      assertThat(RadiatingFin.tapered(1, 1, irradiation).solve().efficiency() / (1 - irradiation))
          .isCloseTo(Math.tanh(2) / 2, withinPercentage(0.02));
    }
  }

  @Test
  void greyPanelTendsToTheBlackOneWithinAFewPercent() {
    assertThat(new TubeAndWeb(0.01, 0.02, 3e-4, 167, 0.9999, 400).heat())
        .isCloseTo(new TubeAndWeb(0.01, 0.02, 3e-4, 167, 1, 400).heat(), withinPercentage(4));
  }
}
