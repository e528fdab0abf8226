package org.orbitherm.analysis;

/** How heat reaches a node. */
public enum Mechanism {
  LOAD("Load"),
  CONDUCTION("Conduction"),
  RADIATION("Radiation"),
  FLOW("Fluid flow");

  private final String label;

  Mechanism(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
