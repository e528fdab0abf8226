package org.orbitherm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.orbitherm.model.Samples;
import org.orbitherm.model.io.ThermalFiles;
import org.orbitherm.model.thermal.ThermalModel;

/** The file holds one element of each kind that the format had. */
class FrozenFormatTest {
  private static final Path VERSION_1 =
      Samples.inProject(
          "bundles/org.orbitherm.analysis/src/test/resources/formats/version-1.thermal");

  @Test
  void versionOneOpensWithEveryValue() throws IOException {
    String saved =
        new String(ThermalFiles.bytes(ThermalFiles.load(VERSION_1)), StandardCharsets.UTF_8);
    assertThat(attributes(saved))
        .containsExactlyInAnyOrderElementsOf(attributes(Files.readString(VERSION_1)));
  }

  @Test
  void versionOneKeepsItsMeaning() {
    ThermalModel model = ThermalFiles.load(VERSION_1);
    // 1 W and half of 20 W flow through 0.5 W/K and 1 W/K in series.
    assertThat(Analysis.solve(model, Request.first(model)).series("chip")[0])
        .isCloseTo(300 + 11 * 3, within(1e-5));
  }

  private static List<String> attributes(String xml) {
    return Pattern.compile("\\w+=\"[^\"]*\"")
        .matcher(xml)
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
