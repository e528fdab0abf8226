package org.orbitherm.physics.calc;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Every calculator. */
public final class Calculators {
  public static final List<Calculator> ALL =
      Stream.of(
              OrbitCalculators.ALL,
              FinCalculators.ALL,
              RadiatorCalculators.ALL,
              RadiationCalculators.ALL,
              PowerPlantCalculators.ALL,
              ConductionCalculators.ALL,
              ConvectionCalculators.ALL,
              TwoPhaseCalculators.ALL,
              MaterialCalculators.ALL)
          .flatMap(List::stream)
          .toList();

  private Calculators() {}

  public static Optional<Calculator> named(String name) {
    return ALL.stream().filter(each -> each.name().equals(name)).findAny();
  }
}
