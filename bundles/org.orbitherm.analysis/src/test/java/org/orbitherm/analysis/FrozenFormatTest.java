package org.orbitherm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.orbitherm.model.Models;
import org.orbitherm.model.Samples;
import org.orbitherm.model.io.ThermalFiles;
import org.orbitherm.model.thermal.ThermalModel;

/** Between them, the files hold every class, field and choice that the format has. */
class FrozenFormatTest {
  private static final Path FOLDER =
      Samples.inProject("bundles/org.orbitherm.analysis/src/test/resources/formats");
  private static final Path VERSION_1 = FOLDER.resolve("version-1.thermal");

  static List<Path> files() throws IOException {
    try (Stream<Path> all = Files.list(FOLDER)) {
      return all.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void opensWithEveryValue(Path file) throws IOException {
    String saved = new String(ThermalFiles.bytes(ThermalFiles.load(file)), StandardCharsets.UTF_8);
    assertThat(values(saved)).containsExactlyInAnyOrderElementsOf(values(Files.readString(file)));
  }

  @Test
  void everyClassAndFieldIsInAFrozenFile() throws IOException {
    Set<ENamedElement> seen = new HashSet<>();
    for (Path file : files()) {
      EcoreUtil.<EObject>getAllContents(List.of(ThermalFiles.load(file)))
          .forEachRemaining(
              each -> {
                seen.add(each.eClass());
                each.eClass().getEAllStructuralFeatures().stream()
                    .filter(each::eIsSet)
                    .forEach(seen::add);
              });
    }
    assertThat(
            Models.packages().stream()
                .flatMap(each -> each.getEClassifiers().stream())
                .flatMap(
                    each ->
                        each instanceof EClass type && !type.isAbstract()
                            ? Stream.of(type)
                            : Stream.empty())
                .flatMap(
                    type ->
                        Stream.<ENamedElement>concat(
                            Stream.of(type), type.getEAllStructuralFeatures().stream()))
                .filter(each -> !seen.contains(each))
                .map(ENamedElement::getName))
        .isEmpty();
  }

  @Test
  void versionOneKeepsItsMeaning() {
    ThermalModel model = ThermalFiles.load(VERSION_1);
    // 1 W and half of 20 W flow through 0.5 W/K and 1 W/K in series.
    assertThat(Analysis.solve(model, Request.first(model)).series("chip")[0])
        .isCloseTo(300 + 11 * 3, within(1e-5));
  }

  @Test
  void laterTransientOfAnImportedDeckInVersionOneStillCountsFromItsOwnStart() {
    ThermalModel model =
        Samples.model(
            """
            <tables name='q' valueUnit='W' interpolation='step' points='0 10; 50 0'/>
            <nodes name='a' temperature='300' capacity='100' load='q'/>
            <cases name='transient 2' kind='transient' end='100' start='otherCase' after='Case/transient'/>
            <cases name='transient' kind='transient' end='100'/>
            """);
    // Each case adds 500 J to 100 J/K.
    assertThat(Xml.last(Analysis.solve(model, Request.first(model)), "a"))
        .isCloseTo(310, within(1e-6));
    assertThat(new String(ThermalFiles.bytes(model), StandardCharsets.UTF_8))
        .contains("formatVersion=\"2\"", "clock=\"restarts\"");
  }

  private static List<String> values(String xml) {
    return Pattern.compile("\\w+=\"[^\"]*\"|(?<=>)[^<]+")
        .matcher(xml)
        .results()
        .map(found -> found.group().strip())
        .filter(value -> !value.startsWith("formatVersion="))
        .toList();
  }
}
