package org.orbitherm.analysis;

/** How heat reaches a node. */
public enum Mechanism {
  LOAD("Load"),
  HEATER("Heater"),
  SOLAR("Sunlight"),
  ALBEDO("Albedo"),
  INFRARED("Planet infrared"),
  AERODYNAMIC("Gas heating"),
  CONDUCTION("Conduction"),
  RADIATION("Radiation"),
  FLOW("Fluid flow"),
  TWO_PHASE("Heat pipe"),
  CONVECTION("Convection");

  private final String label;

  Mechanism(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
