package org.orbitherm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitherm.model.Samples;

/** The solve and the report agree on which node is space. */
class SpaceTest {
  private static final double SIGMA = 5.670374419e-8;

  @TempDir Path folder;

  /** The lines of the diagram in a model's report. */
  private List<String> linesOf(String model) throws IOException {
    Path report = folder.resolve("report.html");
    Run.done("report", Files.writeString(folder.resolve("m.thermal"), model), "--out", report);
    String html = Files.readString(report);
    return Pattern.compile("<(polyline|path)[^>]*>")
        .matcher(html.substring(html.indexOf("<svg"), html.indexOf("</svg>")))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  /** A name must not change the picture. Both are as wide, so that the boxes are too. */
  @Test
  void boundaryNamedLikeSpaceIsDrawnAsAnyOther() throws IOException {
    String model =
        Files.readString(
            Samples.inProject(
                "bundles/org.orbitherm.cli/src/test/resources/faults/named-like-space.thermal"));
    assertThat(linesOf(model))
        .isNotEmpty()
        .isEqualTo(linesOf(model.replace("spacecraft", "craftscape")));
  }

  /** A black square metre that sheds 100 W: T^4 = sink^4 + 100 / sigma. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <nodes name='Space' kind='boundary' temperature='200'/>                                 | Space        | 200
      <nodes name='spacecraft' kind='boundary' temperature='200'/>                            | space        | 2.7
      <submodels name='a'><nodes name='space' kind='boundary' temperature='200'/></submodels> | space        | 2.7
      <nodes name='Space' capacity='1'/><nodes name='space' kind='boundary' temperature='200'/><links xsi:type='network:Conductor' from='Space' to='space' conductance='1'/> | space | 200
      <nodes name='space' capacity='1'/><nodes name='deep space' kind='boundary' temperature='200'/><links xsi:type='network:Conductor' from='space' to='plate' conductance='1'/> | deep space 2 | 2.7
      """)
  void surfacesRadiateToTheTopLevelBoundaryNamedSpace(String nodes, String sink, double kelvin)
      throws IOException {
    String plate =
        "<nodes name='plate' capacity='1' load='100'/>"
            + "<equipment xsi:type='orbit:Surface' name='face' node='plate' area='1' absorptance='1' emissivity='1'/>";
    Path model = Files.writeString(folder.resolve("m.thermal"), Samples.file(plate + nodes));
    Run.done("solve", model, "--steady", "--out", folder.resolve("out"));
    Map<String, double[]> solved = Run.columns(folder.resolve("out/temperatures.csv"));
    assertThat(solved.get(sink)).containsExactly(kelvin);
    assertThat(solved.get("plate")[0])
        .isCloseTo(Math.pow(Math.pow(kelvin, 4) + 100 / SIGMA, 0.25), within(1e-4));
  }
}
