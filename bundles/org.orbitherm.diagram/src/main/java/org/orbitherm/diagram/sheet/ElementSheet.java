package org.orbitherm.diagram.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.orbitherm.diagram.Labels;
import org.orbitherm.diagram.edit.Arrangement;
import org.orbitherm.diagram.edit.Edits;
import org.orbitherm.diagram.edit.Tool;
import org.orbitherm.model.Field;
import org.orbitherm.model.Models;
import org.orbitherm.model.Names;
import org.orbitherm.model.analysis.AnalysisPackage;
import org.orbitherm.model.analysis.Case;
import org.orbitherm.model.analysis.ParameterOverride;
import org.orbitherm.model.network.Element;
import org.orbitherm.model.network.Parameter;
import org.orbitherm.model.network.Submodel;
import org.orbitherm.model.thermal.ThermalModel;
import org.orbitherm.model.units.TemperatureScale;

/** Elements of one class, with a column per field. Cases also have a column per parameter. */
final class ElementSheet implements Spreadsheet {
  private final ThermalModel model;
  private final EClass type;
  private final List<Element> elements;
  private final List<Field> fields;
  private final List<Parameter> parameters;
  private final TemperatureScale scale;

  ElementSheet(
      ThermalModel model,
      EClass type,
      List<? extends Element> elements,
      List<Parameter> parameters,
      TemperatureScale scale) {
    this.model = model;
    this.type = type;
    this.elements = new ArrayList<>(elements);
    this.parameters = parameters;
    this.scale = scale;
    fields = Labels.fieldsInOrder(type);
  }

  @Override
  public List<String> columns() {
    return Stream.concat(fields.stream().map(Field::label), parameters.stream().map(Names::path))
        .toList();
  }

  @Override
  public int rowCount() {
    return elements.size();
  }

  @Override
  public Element element(int row) {
    return elements.get(row);
  }

  @Override
  public Optional<Field> field(int row, int column) {
    return column < fields.size() ? Optional.of(fields.get(column)) : Optional.empty();
  }

  @Override
  public String get(int row, int column) {
    Element element = element(row);
    if (column >= fields.size()) {
      return override(row, column).map(ParameterOverride::getValue).orElse("");
    }
    Field field = fields.get(column);
    if (column == 0) {
      return Names.path(element);
    }
    return field.appliesTo(element) || element.eIsSet(field.feature())
        ? Edits.text(element, field)
        : "";
  }

  @Override
  public void set(int row, int column, String text) {
    if (text.equals(get(row, column))) {
      return;
    }
    if (column == 0) {
      setPath(element(row), text);
    } else if (column < fields.size()) {
      Edits.set(element(row), fields.get(column), text, scale);
    } else if (text.isBlank()) {
      Edits.delete(override(row, column).stream().toList());
    } else {
      ParameterOverride override =
          override(row, column)
              .orElseGet(
                  () ->
                      (ParameterOverride)
                          Edits.add(
                              Tool.of(AnalysisPackage.Literals.PARAMETER_OVERRIDE), element(row)));
      override.setParameter(parameters.get(column - fields.size()));
      Edits.set(
          override, Field.of(AnalysisPackage.Literals.PARAMETER_OVERRIDE__VALUE), text, scale);
    }
  }

  /** A path that starts with an existing submodel moves the element there. */
  private void setPath(Element element, String path) {
    Submodel owner =
        element instanceof Case
            ? model
            : Models.submodels(model).stream()
                .skip(1)
                .filter(each -> path.startsWith(Names.path(each) + "."))
                .reduce((outer, inner) -> inner)
                .orElse(model);
    if (element.eContainer() != owner) {
      Arrangement.moveInto(List.of(element), owner);
    }
    Edits.rename(
        element, path.substring(owner == model ? 0 : Names.path(owner).length() + 1).strip());
  }

  private Optional<ParameterOverride> override(int row, int column) {
    return ((Case) element(row))
        .getOverrides().stream()
            .filter(each -> each.getParameter() == parameters.get(column - fields.size()))
            .findFirst();
  }

  @Override
  public int addRow() {
    elements.add((Element) Edits.add(Tool.of(type), model));
    return elements.size() - 1;
  }
}
