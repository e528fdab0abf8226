package org.orbitherm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitherm.model.NeedsReference;
import org.orbitherm.model.Samples;

/** Compares whole solves with an independent SciPy script on the benchmark networks. */
@NeedsReference
class SciPyPeerTest {
  @TempDir Path folder;

  private void python(String script, Object... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of("/usr/bin/python3", Samples.reference("bench/" + script).toString()));
    Arrays.stream(arguments).map(Object::toString).forEach(command::add);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
  }

  private void assertAgree(double tolerance) throws IOException {
    Map<String, double[]> ours = Run.columns(folder.resolve("ours/temperatures.csv"));
    Map<String, double[]> peer = Run.columns(folder.resolve("peer/temperatures.csv"));
    assertThat(ours.keySet()).isEqualTo(peer.keySet());
    peer.forEach(
        (name, expected) ->
            assertThat(ours.get(name)).as(name).containsExactly(expected, within(tolerance)));
  }

  @ParameterizedTest
  @CsvSource({"panel,32", "bay,8"})
  void steadyAndTransientAgreeWithSciPy(String shape, int side)
      throws IOException, InterruptedException {
    Path network = folder.resolve("network");
    python("make_network.py", shape, side, network);
    python("scipy_peer.py", network, folder.resolve("peer"));
    Run.done("solve", network, "--out", folder.resolve("ours"));
    assertAgree(0.001);
    python("scipy_peer.py", network, folder.resolve("peer"), 16740, 60, 1e-6);
    Run.done(
        "solve",
        network,
        "--out",
        folder.resolve("ours"),
        "--transient",
        16740,
        "--output-step",
        60);
    assertAgree(0.02);
  }
}
