package org.orbitherm.diagram.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.orbitherm.diagram.Labels;
import org.orbitherm.diagram.edit.Edits;
import org.orbitherm.diagram.edit.Tool;
import org.orbitherm.model.CouplingRows;
import org.orbitherm.model.Field;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.Models;
import org.orbitherm.model.Names;
import org.orbitherm.model.expression.Evaluator;
import org.orbitherm.model.network.CouplingTable;
import org.orbitherm.model.network.Element;
import org.orbitherm.model.network.Link;
import org.orbitherm.model.network.NetworkPackage;
import org.orbitherm.model.network.Submodel;
import org.orbitherm.model.thermal.ThermalModel;
import org.orbitherm.model.units.Numbers;
import org.orbitherm.model.units.TemperatureScale;

/**
 * All links, then the rows of all coupling tables. Of a table's row, only the value can be edited.
 */
final class CouplingSheet implements Spreadsheet {
  private static final List<String> COLUMNS = List.of("From", "To", "Kind", "Value", "Name");
  private static final int KIND = 2;
  private static final int VALUE = 3;

  private record BulkRow(CouplingTable table, int index) {}

  private final ThermalModel model;
  private final TemperatureScale scale;
  private final List<Link> links;
  private final List<CouplingTable> tables;
  private final int firstBulkRow;
  private final int bulkRows;

  CouplingSheet(ThermalModel model, TemperatureScale scale) {
    this.model = model;
    this.scale = scale;
    links = Models.all(model, Submodel::getLinks);
    tables = Models.all(model, Submodel::getCouplingTables);
    firstBulkRow = links.size();
    bulkRows = tables.stream().mapToInt(table -> CouplingRows.of(table).size()).sum();
  }

  @Override
  public List<String> columns() {
    return COLUMNS;
  }

  @Override
  public int rowCount() {
    return links.size() + bulkRows;
  }

  /** Links added through this sheet follow the rows of the tables. */
  private int linkIndex(int row) {
    return row < firstBulkRow ? row : row - bulkRows;
  }

  private @Nullable BulkRow bulk(int row) {
    int index = row - firstBulkRow;
    for (CouplingTable table : tables) {
      if (index >= 0 && index < CouplingRows.of(table).size()) {
        return new BulkRow(table, index);
      }
      index -= CouplingRows.of(table).size();
    }
    return null;
  }

  @Override
  public Element element(int row) {
    BulkRow bulk = bulk(row);
    return bulk != null ? bulk.table : links.get(linkIndex(row));
  }

  @Override
  public Optional<Field> field(int row, int column) {
    if (!(element(row) instanceof Link link) || column == KIND) {
      return Optional.empty();
    }
    return column == VALUE
        ? Labels.mainField(link)
        : Optional.of(
            Field.of(
                switch (column) {
                  case 0 -> NetworkPackage.Literals.LINK__FROM;
                  case 1 -> NetworkPackage.Literals.LINK__TO;
                  default -> NetworkPackage.Literals.ELEMENT__NAME;
                }));
  }

  @Override
  public String get(int row, int column) {
    BulkRow bulk = bulk(row);
    if (bulk == null) {
      return column == KIND
          ? kindOf(element(row).eClass())
          : field(row, column).map(field -> Edits.text(element(row), field)).orElse("");
    }
    CouplingRows rows = CouplingRows.of(bulk.table);
    return switch (column) {
      case 0 -> rows.paths().get(rows.from(bulk.index));
      case 1 -> rows.paths().get(rows.to(bulk.index));
      case KIND -> rows.kind(bulk.index).word();
      case VALUE ->
          Numbers.exact(rows.value(bulk.index))
              + " "
              + Field.of(CouplingRows.field(rows.kind(bulk.index))).unit();
      default -> "in table " + Names.path(bulk.table);
    };
  }

  private static String kindOf(EClass type) {
    return Arrays.stream(CouplingRows.Kind.values())
        .filter(kind -> CouplingRows.field(kind).getEContainingClass() == type)
        .map(CouplingRows.Kind::word)
        .findAny()
        .orElse(Field.labelOf(type).toLowerCase(Locale.ROOT));
  }

  @Override
  public void set(int row, int column, String text) {
    BulkRow bulk = bulk(row);
    if (text.equals(get(row, column))) {
      return;
    }
    if (bulk != null) {
      setInTable(bulk, column, text);
    } else if (column == KIND) {
      changeKind(row, text);
    } else {
      field(row, column).ifPresent(field -> Edits.set(element(row), field, text, scale));
    }
  }

  private static void setInTable(BulkRow bulk, int column, String text) {
    if (column != VALUE) {
      throw new ModelException(bulk.table, null, "only the value of its rows can be edited");
    }
    CouplingRows rows = CouplingRows.of(bulk.table);
    try {
      bulk.table.setRows(
          rows.withValue(
              bulk.index,
              Evaluator.read(text, Field.of(CouplingRows.field(rows.kind(bulk.index))))));
    } catch (IllegalArgumentException e) {
      throw new ModelException(bulk.table, null, String.valueOf(e.getMessage()));
    }
  }

  private void changeKind(int row, String text) {
    List<EClass> kinds = Tool.kindsOf(NetworkPackage.Literals.LINK);
    EClass type =
        kinds.stream()
            .filter(each -> kindOf(each).equalsIgnoreCase(text.strip()))
            .findAny()
            .orElseThrow(
                () ->
                    new ModelException(
                        "The kind '"
                            + Numbers.excerpt(text)
                            + "' is none of "
                            + kinds.stream()
                                .map(CouplingSheet::kindOf)
                                .collect(Collectors.joining(", "))));
    Link old = (Link) element(row);
    if (type != old.eClass()) {
      Link link = (Link) Tool.of(type).instance();
      NetworkPackage.Literals.LINK
          .getEAllStructuralFeatures()
          .forEach(feature -> link.eSet(feature, old.eGet(feature)));
      EcoreUtil.replace(old, link);
      links.set(linkIndex(row), link);
    }
  }

  @Override
  public int addRow() {
    links.add((Link) Edits.add(Tool.of(NetworkPackage.Literals.CONDUCTOR), model));
    return rowCount() - 1;
  }

  @Override
  public void delete(List<Integer> rows) {
    List<Element> doomed = rows.stream().map(this::element).filter(Link.class::isInstance).toList();
    rows.stream()
        .map(this::bulk)
        .filter(Objects::nonNull)
        .collect(
            Collectors.groupingBy(
                BulkRow::table, Collectors.mapping(BulkRow::index, Collectors.toSet())))
        .forEach(
            (table, indices) ->
                table.setRows(CouplingRows.of(table).keeping(index -> !indices.contains(index))));
    Edits.delete(doomed);
  }
}
