package org.orbitherm.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orbitherm.analysis.Analysis;
import org.orbitherm.analysis.Request;
import org.orbitherm.model.Samples;
import org.orbitherm.model.thermal.ThermalModel;
import org.orbitherm.model.units.TemperatureScale;

class FormatsTest {
  private static final String NAME = "=Батарея é <b>";

  @TempDir Path folder;

  private Path write(String file) {
    ThermalModel model =
        Samples.model(
            """
        <nodes name='=Батарея é &lt;b>' load='10' capacity='5' maximum='330 K' description='電池'/><nodes name='wall' kind='boundary' temperature='300 K'/>
        <links xsi:type='network:Conductor' from='=Батарея%20é%20%3Cb%3E' to='wall' conductance='0.5'/>
        <cases name='a/b' uncertainty='4 K'/><cases name='A:B' kind='transient' end='5 s'/>
        """);
    Report.of(
            Request.all(model).stream().map(request -> Analysis.solve(model, request)).toList(),
            List.of(),
            "test",
            List.of(),
            TemperatureScale.KELVIN)
        .write(folder.resolve(file));
    return folder.resolve(file);
  }

  @Test
  void pdfStartsWithTheVerdictAfterUncertaintyAndShowsCyrillic() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(write("report.pdf").toFile())) {
      PDFTextStripper text = new PDFTextStripper();
      text.setEndPage(1);
      assertThat(text.getText(pdf))
          .contains("The least margin is 6.0 K", NAME, "320.00", "Cases side by side");
      assertThat(pdf.getPage(1).getResources().getXObjectNames())
          .as("figures are vectors")
          .isEmpty();
    }
  }

  @Test
  void workbookHoldsNumbersAsNumbersAndNamesAsText() throws IOException {
    try (ReadableWorkbook book = new ReadableWorkbook(write("report.xlsx").toFile())) {
      List<Cell> cells =
          book.getFirstSheet().read().stream()
              .flatMap(row -> row.stream())
              .filter(Objects::nonNull)
              .toList();
      assertThat(cells)
          .noneMatch(cell -> cell.getFormula() != null)
          .anyMatch(cell -> cell.getText().equals(NAME))
          .anyMatch(
              cell ->
                  cell.getType() == CellType.NUMBER
                      && Math.abs(cell.asNumber().doubleValue() - 6) < 1e-6);
      assertThat(book.getSheets().map(sheet -> sheet.getName()))
          .containsExactly("Summary", "Case a b", "Case A B 2", "Model");
    }
  }
}
