package org.orbitherm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.orbitherm.model.Samples;

class ManualTest {
  @TestFactory
  Stream<DynamicTest> generatedPagesAreUpToDate() {
    return Map.of(
            "elements.md",
            ReferencePages.elements(),
            "calculators.md",
            ReferencePages.calculators(),
            "libraries.md",
            ReferencePages.libraries())
        .entrySet()
        .stream()
        .map(
            page ->
                DynamicTest.dynamicTest(
                    page.getKey(),
                    () -> {
                      Path file = Samples.inProject("docs/" + page.getKey());
                      if (Boolean.getBoolean("docs.update")) {
                        Files.writeString(file, page.getValue());
                      }
                      assertThat(Files.readString(file))
                          .as("run the tests with -Ddocs.update=true")
                          .isEqualToNormalizingNewlines(page.getValue());
                    }));
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    List<Path> pages;
    try (Stream<Path> docs = Files.list(Samples.inProject("docs"))) {
      pages =
          Stream.concat(
                  Stream.of(Samples.inProject("README.md")), docs.filter(Files::isRegularFile))
              .toList();
    }
    for (Path page : pages) {
      Pattern.compile("]\\(([^)#:]+)[)#]")
          .matcher(Files.readString(page))
          .results()
          .forEach(
              link -> assertThat(page.resolveSibling(link.group(1))).as(page.toString()).exists());
    }
  }
}
