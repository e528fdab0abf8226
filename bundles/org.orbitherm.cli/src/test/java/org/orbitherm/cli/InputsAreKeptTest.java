package org.orbitherm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orbitherm.model.Samples;

/** No output replaces an input, and no failure loses earlier results. */
class InputsAreKeptTest {
  private static final String MODEL =
      """
      <parameters name='strap' value='1 W/K'/><tables name='ramp' points='0 0; 100 20'/>
      <nodes name='chip' capacity='10' load='%s'/><nodes name='wall' kind='boundary' temperature='300'/>
      <links xsi:type='network:Conductor' from='chip' to='wall' conductance='strap'/><cases name='c' %s/>
      <studies xsi:type='study:Correlation' name='fit'>
        <variables parameter='Parameter/strap' lower='0.1' upper='1.9'/><tests analysis='Case/c'/>
      </studies>
      """;

  @TempDir Path folder;
  private Path model;
  private Path readings;

  @BeforeEach
  void writeModel() throws IOException {
    model =
        Files.writeString(folder.resolve("chip.thermal"), Samples.file(MODEL.formatted("10", "")));
    readings =
        Files.writeString(folder.resolve("readings.csv"), "node,temperature [K]\nchip,320\n");
  }

  private static void assertRefused(Path input, Object... command) throws IOException {
    byte[] before = Files.readAllBytes(input);
    Run run = Run.of(command);
    assertThat(run.status()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains("would replace the input").doesNotContain("Solved");
    assertThat(input).hasBinaryContent(before);
  }

  private Object[] fit(Path measured, Path out, Path applied) {
    return new Object[] {
      "study",
      model,
      "--study",
      "fit",
      "--measurements",
      measured,
      "--out",
      out,
      "--apply",
      applied,
      "--restart"
    };
  }

  @Test
  void workbookIsKeptUnderEveryName() throws IOException {
    Path book =
        Files.copy(
            Samples.inProject(
                "bundles/org.orbitherm.cli/src/test/resources/faults/overwritten.xlsx"),
            folder.resolve("book.xlsx"));
    for (Path name :
        new Path[] {
          book,
          folder.resolve("missing/../book.xlsx"),
          Files.createSymbolicLink(folder.resolve("soft.xlsx"), book),
          Files.createLink(folder.resolve("hard.xlsx"), book),
          Files.createSymbolicLink(folder.resolve("here"), folder).resolve("book.xlsx")
        }) {
      assertRefused(book, "report", book, "--out", name);
      assertRefused(book, "convert", book, name);
    }
    Run.done("report", book, "--out", folder.resolve("report.xlsx"));
  }

  @Test
  void includedFileOfADeckIsKept() throws IOException {
    Path nodes = Files.writeString(folder.resolve("nodes.d"), "B1 = 'wall', T = 20.0;\n");
    Path deck =
        Files.writeString(
            folder.resolve("deck.d"), "$MODEL A\n$NODES\n$INCLUDE \"NODES.D\"\n$ENDMODEL\n");
    assertRefused(nodes, "convert", deck, nodes);
    assertRefused(deck, "convert", deck, deck);
    Run.done("convert", deck, folder.resolve("other.d"));
  }

  @Test
  void folderOfTablesTakesResultsUnlessANameCollides() throws IOException {
    Path tables = folder.resolve("tables");
    Run.done("convert", model, tables);
    assertRefused(tables.resolve("nodes.csv"), "convert", tables, tables);
    Run.done("solve", tables, "--out", tables);
    Run.done("solve", tables, "--out", tables);
    Path own = Files.writeString(tables.resolve("heaters.csv"), "heater,power\n");
    assertRefused(own, "solve", tables, "--out", tables);
  }

  @Test
  void linkInTheResultFolderDoesNotLeadToTheModel() throws IOException {
    Path out = Files.createDirectory(folder.resolve("out"));
    Files.createSymbolicLink(out.resolve("journal.txt"), model);
    assertRefused(model, fit(readings, out, model));
    Files.createSymbolicLink(out.resolve("summary.json"), model);
    assertRefused(model, "solve", model, "--out", out);
  }

  @Test
  void measurementsAreKeptButValuesMayBeAppliedToTheModel() throws IOException {
    Path runs = Files.copy(readings, folder.resolve("runs.csv"));
    assertRefused(runs, fit(runs, folder, model));
    assertRefused(
        readings,
        fit(readings, folder, Files.createSymbolicLink(folder.resolve("link.thermal"), readings)));
    assertRefused(model, "convert", model, model);
    Run.done(fit(readings, folder, model));
    assertThat(model).content().containsPattern("value=\"0\\.(5|4999)");
  }

  @Test
  void convertingOverAnotherModelLeavesNoLoadsBehind() throws IOException {
    Path ramped =
        Files.writeString(
            folder.resolve("ramped.thermal"),
            Samples.file(MODEL.formatted("ramp", "kind='transient' end='100'")));
    Path tables = folder.resolve("tables");
    Run.done("convert", ramped, tables);
    String nodes = Files.readString(tables.resolve("nodes.csv"));
    Run refused = Run.of("convert", model, tables);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("loads.csv");
    assertThat(tables.resolve("nodes.csv")).hasContent(nodes);

    Path book = folder.resolve("book.xlsx");
    Run.done("convert", ramped, book);
    Run.done("convert", model, book);
    Run.done("solve", book, "--out", folder.resolve("out"));
    assertThat(Run.columns(folder.resolve("out/temperatures.csv")).get("chip"))
        .containsExactly(310);
  }

  @Test
  void studyThatStopsKeepsItsEarlierResults() throws IOException {
    Path out = folder.resolve("out");
    Run.done(fit(readings, out, folder.resolve("fitted.thermal")));
    String summary = Files.readString(out.resolve("summary.json"));
    Files.createDirectory(out.resolve("envelope.csv"));
    assertThat(Run.of(fit(readings, out, model)).status()).isEqualTo(2);
    assertThat(out.resolve("summary.json")).hasContent(summary);
    assertThat(out.toFile().list()).contains("report.html", "runs.csv", "parameters.csv");
  }
}
