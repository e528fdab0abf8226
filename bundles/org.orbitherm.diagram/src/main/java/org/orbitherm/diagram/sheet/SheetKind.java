package org.orbitherm.diagram.sheet;

import java.util.List;
import org.orbitherm.model.Models;
import org.orbitherm.model.analysis.AnalysisPackage;
import org.orbitherm.model.network.NetworkPackage;
import org.orbitherm.model.network.Submodel;
import org.orbitherm.model.thermal.ThermalModel;
import org.orbitherm.model.units.TemperatureScale;

/** The tables of a model. */
public enum SheetKind {
  NODES("Nodes"),
  COUPLINGS("Couplings"),
  PARAMETERS("Parameters"),
  CASES("Cases");

  private final String label;

  SheetKind(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  public Spreadsheet of(ThermalModel model, TemperatureScale scale) {
    return switch (this) {
      case NODES ->
          new ElementSheet(
              model,
              NetworkPackage.Literals.NODE,
              Models.all(model, Submodel::getNodes),
              List.of(),
              scale);
      case COUPLINGS -> new CouplingSheet(model, scale);
      case PARAMETERS ->
          new ElementSheet(
              model,
              NetworkPackage.Literals.PARAMETER,
              Models.all(model, Submodel::getParameters),
              List.of(),
              scale);
      case CASES ->
          new ElementSheet(
              model,
              AnalysisPackage.Literals.CASE,
              model.getCases(),
              Models.all(model, Submodel::getParameters),
              scale);
    };
  }
}
