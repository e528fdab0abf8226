package org.orbitherm.physics.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitherm.physics.Constants;
import org.orbitherm.physics.Numerics;

class WorkingFluidTest {
  /**
   * The vapour's volume here is from Tsonopoulos's (1974) second virial coefficient, with his terms
   * for polar fluids. It holds to 0.7 of the critical temperature.
   */
  @ParameterizedTest
  @CsvSource({
    "Ammonia,-0.022,0",
    "Water,-0.0109,0",
    "Methanol,0.0878,0.056",
    "Ethane,0,0",
    "Propylene,0,0"
  })
  void pressureAndLatentHeatObeyClausiusClapeyron(String name, double polar, double bonding) {
    WorkingFluid fluid = WorkingFluid.named(name).orElseThrow();
    WorkingFluid.Substance substance = fluid.substance();
    for (double t = substance.triplePoint(); t <= 0.7 * substance.criticalTemperature(); t += 2) {
      Saturation state = fluid.at(t);
      double x = substance.criticalTemperature() / t;
      double simple =
          0.1445 - 0.33 * x - 0.1385 * x * x - 0.0121 * Math.pow(x, 3) - 0.000607 * Math.pow(x, 8);
      double acentric = 0.0637 + 0.331 * x * x - 0.423 * Math.pow(x, 3) - 0.008 * Math.pow(x, 8);
      double virial =
          (simple
                  + substance.acentricFactor() * acentric
                  + polar * Math.pow(x, 6)
                  - bonding * Math.pow(x, 8))
              * x
              * state.pressure()
              / substance.criticalPressure();
      double volume =
          (0.5 + Math.sqrt(0.25 + virial))
              * Constants.GAS
              * t
              / (substance.molarMass() * state.pressure());
      double latent =
          t
              * (volume - 1 / state.liquidDensity())
              * (fluid.pressure(t + 0.01) - fluid.pressure(t - 0.01))
              / 0.02;
      assertThat(latent)
          .as("%s at %.0f K", name, t)
          .isCloseTo(state.latentHeat(), withinPercentage(4));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Ammonia,239.82",
    "Water,373.12",
    "Methanol,337.7",
    "Ethane,184.55",
    "Propylene,225.5"
  })
  void normalBoilingPointIsThePublishedOne(String name, double expected) {
    assertThat(
            Numerics.root(
                t -> WorkingFluid.named(name).orElseThrow().pressure(t) - 101325, 150, 400))
        .isCloseTo(expected, within(0.3));
  }

  /** The two states that the reference cases for heat pipes are built on. */
  @ParameterizedTest
  @CsvSource({
    "Water,373.15,958.4,0.598,2.257e6,0.0589,2.82e-4,1.23e-5",
    "Ammonia,293.15,610.2,6.70,1.186e6,0.0217,1.38e-4,9.7e-6"
  })
  void propertiesMatchTheSteamAndAmmoniaTables(
      String name,
      double t,
      double liquid,
      double vapour,
      double latent,
      double tension,
      double viscosity,
      double vapourViscosity) {
    Saturation state = WorkingFluid.named(name).orElseThrow().at(t);
    assertThat(
            new double[] {
              state.liquidDensity() / liquid,
              state.vapourDensity() / vapour,
              state.latentHeat() / latent,
              state.surfaceTension() / tension,
              state.liquidViscosity() / viscosity,
              state.vapourViscosity() / vapourViscosity
            })
        .containsExactly(new double[] {1, 1, 1, 1, 1, 1}, within(0.03));
  }
}
