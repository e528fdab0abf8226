package org.orbitherm.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitherm.analysis.Analysis;
import org.orbitherm.analysis.Request;
import org.orbitherm.analysis.Result;
import org.orbitherm.exchange.tables.CsvFolder;
import org.orbitherm.exchange.tables.Sheet;
import org.orbitherm.exchange.tables.Sheets;
import org.orbitherm.exchange.tables.TableImport;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.NeedsReference;
import org.orbitherm.model.Samples;
import org.orbitherm.model.thermal.ThermalModel;
import org.orbitherm.solver.History;

class TablesTest {
  private static final String NODES =
      "name,kind,temperature [K],capacity [J/K],load [W]\nbox.café,diffusion,293.15,10.5,7.5\nsink,boundary,273.15,,\n";
  private static final String COUPLINGS =
      "from,to,kind,value\nbox.café,sink,linear,0.25\nsink,box.café,linear,0.5\n";

  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private static Result solve(Path input) {
    ThermalModel model = Formats.read(input).model();
    return Analysis.solve(model, Request.first(model));
  }

  @Test
  @NeedsReference
  void radioBoxMatchesSindaWithinAHundredthOfAKelvin() throws IOException {
    Result result = solve(Samples.reference("samples/radio-box-tables"));
    List<String> expected = Files.readAllLines(Samples.reference("samples/radio-box-expected.csv"));
    assertThat(expected).hasSizeGreaterThan(120);
    for (String line : expected.subList(1, expected.size())) {
      String[] cells = line.split(",");
      assertThat(result.series(cells[0])[0])
          .as(cells[0])
          .isCloseTo(Double.parseDouble(cells[1]), within(0.01));
    }
  }

  @Test
  @NeedsReference
  void fiveNodeTransientMatchesEsatan() throws IOException {
    List<String> lines =
        Files.readAllLines(Samples.reference("samples/esatan-results/SimpleTransient.csv"));
    List<double[]> expected =
        lines.stream()
            .skip(6)
            .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toList();
    write(
        "nodes.csv",
        "name,kind,temperature [degC],capacity,load\n1,diffusion,20,1,5\n2,diffusion,30,2,\n3,diffusion,40,3,\n4,diffusion,50,4,\n5,diffusion,0,1000,\n");
    write(
        "couplings.csv",
        "from,to,kind,value\n1,2,linear,10\n2,3,linear,1\n2,4,linear,5\n4,5,linear,2\n");
    ThermalModel model = Formats.read(folder).model();
    History history =
        Analysis.solve(model, Request.first(model).transientUntil(10).outputStep(0.01))
            .solution()
            .history();
    for (int row = 0; row <= 1000; row++) {
      assertThat(history.time(row)).isCloseTo(expected.get(row)[0], within(1e-5));
      for (int node = 0; node < 5; node++) {
        // ESATAN itself is up to 0.007 K from the exact answer, and the default tolerance is 0.01
        // K.
        assertThat(history.temperature(row, node) - 273.15)
            .isCloseTo(expected.get(row)[2 * node + 1], within(0.017));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void anyEncodingGivesTheSameResult(String encoding) throws IOException {
    Files.writeString(
        folder.resolve("Nodes.CSV"), NODES.replace("\n", "\r\n"), Charset.forName(encoding));
    write("couplings.csv", "\uFEFF" + COUPLINGS);
    assertThat(solve(folder).series("box.café")[0]).isCloseTo(283.15, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "My model\n\nLOAD (mW);Name;KIND;Temperature (°C);capacity\n7500,0; box.café ;Diffusion;20;1,05D1\n;;;;\n;sink;BOUNDARY;0,0;\n",
        "name\tkind\ttemperature [DEGC]\tload\nbox.café\tarithmetic\t\t7.500\nsink\tboundary\t0\n",
        "sep=,\nname,kind,temperature,load,\n\"box.café\", \"diffusion\",\"293,150\",\"7,5\",\nsink,boundary,\"273,150\",,\n"
      })
  void tableAsPeopleSaveItGivesTheSameResult(String nodes) throws IOException {
    write("nodes.csv", nodes);
    write("couplings.csv", COUPLINGS);
    assertThat(solve(folder).series("box.café")[0]).isCloseTo(283.15, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      7.5       | 7,5       | nodes.csv:2: '5' stands under no header
      7.5       | "7,500"   | nodes.csv:2: load '7,500' could be a decimal or thousands
      7.5       | NaN       | nodes.csv:2: load 'NaN' is not a number
      10.5      | -1        | nodes.csv:2: node box.café: the capacity is -1 J/K
      273.15    | -20       | nodes.csv:3: node sink: the temperature is -20 K, which is below 0 K
      273.15    | ''        | nodes.csv:3: the temperature is missing
      load [W]  | laod [W]  | nodes.csv:1: the column 'laod [W]' is none of
      load [W]  | load [K]  | nodes.csv:1: column load needs a unit like W
      boundary  | fixed     | nodes.csv:3: node sink: the kind 'fixed'
      sink      | box.café  | nodes.csv:3: there is already a node
      sink      | drain     | couplings.csv:2: there is no node named 'sink'
      kind      | type      | nodes.csv: no header row has the column kind
      """)
  void faultIsGivenWithFileLineAndCause(String good, String bad, String message)
      throws IOException {
    write("nodes.csv", NODES.replace(good, bad));
    write("couplings.csv", COUPLINGS);
    assertThatThrownBy(() -> Formats.read(folder))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining(message);
  }

  @Test
  void exportedTablesKeepStepsRepeatsAndSigma() {
    ThermalModel model =
        Samples.model(
            """
        <tables name='duty' interpolation='step' period='50' points='0 1; 20 0'/><tables name='ramp' points='0 0; 100 2'/>
        <nodes name='=cmd()' capacity='30' load='5 W * duty * ramp + 1 W'/><nodes name='+X' kind='boundary' temperature='200'/>
        <links xsi:type='network:RadiativeCoupling' from='=cmd()' to='+X' area='0.1'/><cases name='c' kind='transient' end='170' outputStep='10'/>
        """);
    model.setSigma("5e-8");
    Formats.write(model, Request.first(model), folder);
    assertThat(folder.resolve("nodes.csv")).content().contains("\n'=cmd(),", "\n+X,");
    ThermalModel reread = Formats.read(folder).model();
    assertThat(
            Analysis.solve(reread, Request.first(reread).transientUntil(170).outputStep(10))
                .series("=cmd()"))
        .containsExactly(
            Analysis.solve(model, Request.first(model)).series("=cmd()"), within(0.01));
  }

  @Test
  void lawThatTablesCannotHoldIsNamedAndKeepsTheSteadyResult() {
    ThermalModel model =
        Samples.model(
            """
        <nodes name='a' load='40'/><nodes name='b' kind='boundary' temperature='100'/>
        <links xsi:type='network:Conductor' name='strap' from='a' to='b' conductance='T * 0.001 W/K2'/>
        """);
    assertThat(Formats.write(model, Request.first(model), folder))
        .singleElement()
        .asString()
        .startsWith("Conductor strap: it varies");
    assertThat(solve(folder).series("a")[0]).isCloseTo(300, within(1e-4));
  }

  @Property(seed = "6", tries = 500)
  void damagedTablesGiveAModelOrALocatedMessage(@ForAll long seed) {
    Random random = new Random(seed);
    Map<String, String> files =
        new HashMap<>(
            Map.of(
                "nodes", NODES, "couplings", COUPLINGS, "loads", "time [s],box.café\n0,1\n5,2\n"));
    files.compute(
        List.of("nodes", "couplings", "loads").get(random.nextInt(3)),
        (name, text) -> Damage.to(text, ",;\"\n.-[(e \0", random));
    Sheets sheets =
        new Sheets() {
          @Override
          public Optional<Sheet> find(String name, Consumer<String> warnings) {
            return Optional.of(new CsvFolder.CsvSheet(name + ".csv", files.get(name)));
          }

          @Override
          public String missing(String name) {
            return name;
          }

          @Override
          public Optional<String> unread(List<String> names) {
            return Optional.empty();
          }
        };
    try {
      assertThat(Analysis.check(TableImport.read("damaged", sheets).model()))
          .allMatch(problem -> problem.element() != null);
    } catch (ModelException e) {
      assertThat(e.getMessage()).matches("(?s)\\w+\\.csv:.+");
    }
  }
}
