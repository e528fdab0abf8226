package org.orbitherm.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitherm.analysis.Analysis;
import org.orbitherm.analysis.Request;
import org.orbitherm.analysis.Result;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.Models;
import org.orbitherm.model.NeedsReference;
import org.orbitherm.model.Samples;
import org.orbitherm.model.expression.Curve;
import org.orbitherm.model.network.RadiativeCoupling;
import org.orbitherm.model.network.Submodel;
import org.orbitherm.model.thermal.ThermalModel;
import org.orbitherm.solver.History;

class SindaTest {
  private static final String DECK =
      """
      HEADER CONTROL DATA, GLOBAL
          abszro = -273.15, sigma = 5.67e-14 $ areas in mm2
          iterot = (loopct >= 2) ? 1 : 0
          timend = 50.
      HEADER REGISTER DATA
          power = 2. * half
          half = 5.
      HEADER OPERATION DATA
      BUILD ALL
            CALL %s
      HEADER NODE DATA, BOX
            1, 0., 100.
            2, 0., -1.
            GEN 10, 3, 1, 0., -1.
      HEADER CONDUCTOR DATA, BOX
            1, 1, WALL.1, 2.
            -2, BOX.2, WALL.2, 1.e4
            GEN 3, 2, 1, 10, 1, 11, 1, 1.
            9, -WALL.1, 10, 4.
      HEADER NODE DATA, WALL
            -1, 0., -1.
            -2, -273.15, -1.
      HEADER SOURCE DATA, BOX
            2, 5.67
            12, 8.
      HEADER ARRAY DATA, BOX
            5 = 0., 0.,
                100., 100.
      HEADER VARIABLES 0, BOX
      C the load restarts from zero at each step
            BOX.Q1 = BOX.Q1 + half
      M     Q1 = Q1 +
           +   power - half
      %s
      """;

  @TempDir Path folder;

  @Test
  void recordsGiveTheirClosedForms() {
    Result result = Decks.solve(new Decks(folder).read("a.inp", DECK.formatted("STEADY", "")));
    assertThat(Decks.last(result, "BOX.1")).isCloseTo(278.15, within(1e-4));
    assertThat(Decks.last(result, "BOX.2")).isCloseTo(Math.pow(1e10, 0.25), within(1e-4));
    assertThat(Decks.last(result, "BOX.12")).isCloseTo(273.15 + 2 + 8 + 8, within(1e-4));
  }

  @Test
  void transientReadsAnArrayAgainstTime() {
    Result result =
        Decks.solve(
            new Decks(folder)
                .read("a.inp", DECK.formatted("TRANSIENT", "      CALL D1DEG1(TIMEM, A5, Q1)")));
    assertThat(Decks.last(result, "BOX.1")).isCloseTo(273.15 + 25 / Math.E, within(0.01));
  }

  @Test
  void deviceIsListedAndAMissingScaleRefused() {
    Decks decks = new Decks(folder);
    assertThat(
            Decks.omissions(
                decks.read(
                    "a.inp",
                    DECK.formatted("STEADY", "      CALL TEC2(T1, Q1)\nHEADER FLOW DATA, LOOP"))))
        .hasSize(2)
        .anyMatch(line -> line.startsWith("a.inp:34: 'CALL TEC2"));
    assertThatThrownBy(
            () ->
                decks.read("a.inp", DECK.formatted("STEADY", "").replace("abszro = -273.15,", "")))
        .hasMessageContaining("ABSZRO");
  }

  @Test
  void englishUnitsAreConverted() {
    Result result =
        Decks.solve(
            new Decks(folder)
                .read(
                    "a.inp",
                    "HEADER CONTROL DATA, GLOBAL\n  ABSZRO = -459.67\n  TIMEND = 2.\nHEADER NODE DATA, A\n  1, 212., 4.\n  -2, 32., 0.\nHEADER CONDUCTOR DATA, A\n  1, 1, 2, 2.\nHEADER OPERATIONS\n      CALL FWDBCK\n"));
    assertThat(result.settings().end()).isEqualTo(7200);
    assertThat(Decks.last(result, "A.1")).isCloseTo(273.15 + 100 / Math.E, within(0.01));
  }

  @Test
  void damagedDeckGivesAModelOrALocatedMessage() {
    new Decks(folder)
        .survivesDamage(
            "bad.inp", DECK.formatted("TRANSIENT", "      CALL D1DEG1(TIMEM, A5, Q1)"), 1500);
  }

  @Test
  void damagedBinaryRadiationGivesAModelOrALocatedMessage() throws IOException {
    ByteBuffer whole =
        ByteBuffer.allocate(108)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(1)
            .put("%-32s".formatted("RAD").getBytes(StandardCharsets.US_ASCII))
            .putInt(2)
            .putInt(1)
            .put("%-32s".formatted("BOX").getBytes(StandardCharsets.US_ASCII))
            .putInt(2)
            .putInt(1)
            .putInt(2)
            .putInt(-1)
            .putInt(0)
            .putInt(1)
            .putDouble(7e3);
    Path deck = new Decks(folder).write("a.inp", DECK.formatted("STEADY", "INSERT RAD.k_in"));
    Files.write(folder.resolve("rad.K_IN"), whole.array());
    assertThat(Models.all(Formats.read(deck).model(), Submodel::getLinks))
        .filteredOn(RadiativeCoupling.class::isInstance)
        .hasSize(2);
    Random random = new Random(6);
    for (int round = 0; round < 300; round++) {
      byte[] bytes = Arrays.copyOf(whole.array(), round % 4 == 0 ? 1 + random.nextInt(108) : 108);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      Files.write(folder.resolve("rad.K_IN"), bytes);
      try {
        assertThat(Formats.read(deck).model().getCases()).hasSize(1);
      } catch (ModelException e) {
        assertThat(e.getMessage()).contains("a.inp:34");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"sinda-radio-box/case0, 0, 127", "sinda-cubesat-celsius/case2, 273.15, 153"})
  @NeedsReference
  void thermalDesktopExportMatchesItsSteadyPrint(String stem, double offset, int nodes)
      throws IOException {
    ThermalModel model = Formats.read(Samples.reference("samples/" + stem + ".inp")).model();
    assertThat(Decks.omissions(model)).isEmpty();
    Result result = Analysis.solve(model, Request.named(model, "steady"));
    String print =
        Files.readString(
            Samples.reference("samples/" + stem + ".out"), StandardCharsets.ISO_8859_1);
    Map<String, List<Double>> printed = new HashMap<>();
    String submodel = "";
    for (MatchResult item :
        Pattern.compile("SUBMODEL NAME = (\\w+)|\\bT +([0-9]+)= *(\\S+)")
            .matcher(print)
            .results()
            .toList()) {
      submodel = item.group(1) != null ? item.group(1) : submodel;
      if (item.group(2) != null) {
        printed
            .computeIfAbsent(submodel + "." + item.group(2), key -> new ArrayList<>())
            .add(Double.parseDouble(item.group(3)) + offset);
      }
    }
    assertThat(printed).hasSize(nodes);
    // The first print is the state before the solve.
    printed.forEach(
        (node, prints) ->
            assertThat(Decks.last(result, node)).as(node).isCloseTo(prints.get(1), within(0.02)));
  }

  @Test
  @NeedsReference
  void globalstarFollowsItsPrintedTransient() throws IOException {
    Result result =
        Decks.solve(
            Formats.read(
                    Samples.reference("samples/sindag-globalstar/globalstar_model_nonophp.sin"))
                .model());
    History history = result.solution().history();
    double[] times = IntStream.range(0, history.rowCount()).mapToDouble(history::time).toArray();
    List<String> prints =
        List.of(
            Files.readString(
                    Samples.reference("samples/sindag-globalstar/globalstar_model_nonophp.out"),
                    StandardCharsets.ISO_8859_1)
                .split(" TIME="));
    // At time 0 SINDA/G prints massless nodes as they were given, not yet balanced.
    assertThat(prints.subList(2, prints.size()))
        .hasSize(54)
        .allSatisfy(
            print ->
                assertThat(Pattern.compile("\\bT +([0-9]+) = +(\\S+)").matcher(print).results())
                    .hasSize(54)
                    .allSatisfy(
                        item ->
                            assertThat(
                                    new Curve("", times, result.series(item.group(1)), false, 0)
                                        .at(3600 * Double.parseDouble(print.substring(0, 12))))
                                .isCloseTo(
                                    Double.parseDouble(item.group(2)) + 273.17, within(0.2))));
  }
}
