package org.orbitherm.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitherm.analysis.Analysis;
import org.orbitherm.analysis.Request;
import org.orbitherm.analysis.Result;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.Samples;
import org.orbitherm.model.thermal.ThermalModel;

class ExportTest {
  private static final String MODEL =
      """
      <tables name='duty' interpolation='step' period='100 s' points='0 30; 40 5'/>
      <nodes name='space' kind='boundary' temperature='3 K'/>
      <nodes name='12' kind='boundary' temperature='10 degC'/>
      <submodels name='Блок é'>
        <nodes name='=cell #1; $x' capacity='50' load='duty'/>
        <nodes name='7' kind='arithmetic' load='-1'/>
        <links xsi:type='network:Conductor' from='Блок%20é.=cell%20%231;%20$x' to='Блок%20é.7' conductance='2'/>
        <links xsi:type='network:RadiativeCoupling' from='Блок%20é.7' to='space' area='0.05'/>
        <links xsi:type='network:FlowConductor' from='12' to='Блок%20é.7' rate='0.5'/>
        HEATER
      </submodels>
      <cases name='t' kind='transient' end='350 s' outputStep='25 s'/>
      <cases name='s'/>
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "out.d, t, true",
    "out.inp, t, true",
    "out.xlsx, t, false",
    "out.d, s, true",
    "out.inp, s, true",
    "out.xlsx, s, false"
  })
  void exportThenImportKeepsNamesAndTemperatures(String file, String analysis, boolean heated) {
    ThermalModel model =
        Samples.model(
            MODEL.replace(
                "HEATER",
                heated
                    ? "<equipment xsi:type='hardware:Heater' name='h' node='Блок%20é.=cell%20%231;%20$x' power='20' on='18 degC' off='22 degC'/>"
                    : ""));
    Request request = Request.named(model, analysis);
    Formats.write(model, request, folder.resolve(file));
    ThermalModel back = Formats.read(folder.resolve(file)).model();
    Result before = Analysis.solve(model, request);
    Result after =
        file.endsWith("xlsx") && analysis.equals("t")
            ? Analysis.solve(back, Request.first(back).transientUntil(350).outputStep(25))
            : Decks.solve(back);
    assertThat(after.names()).containsExactlyInAnyOrderElementsOf(before.names());

    before
        .names()
        .forEach(
            node ->
                assertThat(after.series(node))
                    .as(node)
                    .containsExactly(before.series(node), within(0.02)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.d", "out.inp"})
  void orbitIsLoweredToLoadTables(String file) {
    ThermalModel model =
        Samples.model(
            """
    <nodes name='plate' capacity='300'/><equipment xsi:type='orbit:Orbit' name='low' altitude='500 km' beta='20 deg'/>
    <equipment xsi:type='orbit:Surface' name='skin' node='plate' area='0.1' coating='Black paint'/><cases name='p' kind='periodic'/>
    """);
    Request request = Request.first(model);
    Formats.write(model, request, folder.resolve(file));
    Result before = Analysis.solve(model, request);
    Result after = Decks.solve(Formats.read(folder.resolve(file)).model());
    before
        .names()
        .forEach(
            node ->
                assertThat(after.series(node))
                    .as(node)
                    .containsExactly(before.series(node), within(0.05)));
  }

  @Test
  void workbookAsPeopleMakeItGivesItsClosedForm() throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file)) {
      org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0");
      fill(book.newWorksheet("Notes"), List.of(List.of("nothing")));
      fill(
          book.newWorksheet("NODES "),
          List.of(
              List.of("My model"),
              List.of(),
              List.of("", " Name", "Kind", "Temperature (°C)", "Load [mW]"),
              List.of("", 1, "Arithmetic", 20, "2,5D3"),
              List.of(),
              List.of("", 2, "boundary ", 1.125)));
      fill(
          book.newWorksheet("couplings"),
          List.of(List.of("From", "To", "Kind", "Value"), List.of("1", 2, "linear", 1.25)));
      book.finish();
    }
    assertThat(Decks.last(Decks.solve(Formats.read(file).model()), "1"))
        .isCloseTo(273.15 + 1.125 + 2, within(1e-6));

    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(6);
    for (int round = 0; round < 100; round++) {
      byte[] bytes =
          Arrays.copyOf(whole, round % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      try {
        assertThat(Formats.read(Files.write(file, bytes)).model().getCases()).isNotNull();
      } catch (ModelException e) {
        assertThat(e.getMessage()).contains("book.xlsx");
      }
    }
  }

  private static void fill(org.dhatim.fastexcel.Worksheet sheet, List<List<?>> rows) {
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        if (rows.get(row).get(column) instanceof Number number) {
          sheet.value(row, column, number);
        } else {
          sheet.value(row, column, rows.get(row).get(column).toString());
        }
      }
    }
  }
}
