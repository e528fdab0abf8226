package org.orbitherm.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.orbitherm.model.io.ThermalFiles;
import org.orbitherm.model.thermal.ThermalModel;

/** Models for tests, written as the XML inside the root element. */
public final class Samples {
  private Samples() {}

  public static String file(String body) {
    String namespaces =
        Models.packages().stream()
            .map(each -> " xmlns:" + each.getNsPrefix() + "='" + each.getNsURI() + "'")
            .collect(Collectors.joining());
    return "<thermal:ThermalModel xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
        + namespaces
        + " formatVersion='1'>\n"
        + body
        + "</thermal:ThermalModel>";
  }

  public static ThermalModel load(String file) {
    return ThermalFiles.load(
        new ByteArrayInputStream(file.getBytes(StandardCharsets.UTF_8)), "test.thermal");
  }

  public static ThermalModel model(String body) {
    return load(file(body));
  }

  /**
   * A file of the reference folder, for a test marked {@link NeedsReference}. The test fails if the
   * file is missing.
   */
  public static Path reference(String file) {
    String folder = System.getProperty("reference.data", "");
    assertThat(folder)
        .as("a test that reads the reference folder must be marked @NeedsReference")
        .isNotEmpty();
    assertThat(Path.of(folder, file)).exists();
    return Path.of(folder, file);
  }

  /** A file of the checkout. */
  public static Path inProject(String file) {
    return Path.of(System.getProperty("root.dir"), file);
  }
}
