package org.orbitherm.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcorePackage;
import org.orbitherm.model.Field;
import org.orbitherm.model.Models;
import org.orbitherm.model.network.NetworkPackage;
import org.orbitherm.physics.calc.Calculator;
import org.orbitherm.physics.calc.Calculators;
import org.orbitherm.physics.calc.Input;
import org.orbitherm.physics.material.Finish;
import org.orbitherm.physics.material.Solid;

/** Writes the pages of the manual that follow from declarations in the code. */
final class ReferencePages {
  private static final String GENERATED =
      "This page is generated: see [architecture](architecture.md#generated-pages).\n\n";

  private ReferencePages() {}

  static String elements() {
    StringBuilder page = new StringBuilder("# Elements\n\n" + GENERATED);
    page.append(
        "A field with a unit takes an [expression](model.md#values). Every element also has `name` and `description`.\n"
            + "A value outside its plausible range is allowed, but may give a [warning](model.md#checks).\n");
    Models.packages().stream()
        .flatMap(each -> each.getEClassifiers().stream())
        .filter(EClass.class::isInstance)
        .map(EClass.class::cast)
        .filter(
            type ->
                !type.isAbstract() && !Field.helpOf(type).isEmpty() && !Field.of(type).isEmpty())
        .forEach(type -> element(type, page));
    return page.toString();
  }

  private static void element(EClass type, StringBuilder page) {
    page.append(
        "\n## %s\n\n`%s:%s`. %s\n"
            .formatted(
                Field.labelOf(type),
                type.getEPackage().getNsPrefix(),
                type.getName(),
                Field.helpOf(type)));
    List<Field> fields =
        Field.of(type).stream()
            .filter(
                field -> field.feature().getEContainingClass() != NetworkPackage.Literals.ELEMENT)
            .toList();
    if (!fields.isEmpty()) {
      page.append("\n| Field | Takes | Meaning |\n|---|---|---|\n");
    }
    for (Field field : fields) {
      String when = Field.detail(field.feature(), "when");
      String condition =
          when == null
              ? ""
              : " Applies if `"
                  + when.replace("=*", "` is set")
                      .replace("=-", "` is empty")
                      .replaceAll("=(.*)", "` is $1")
                      .replace(",", ", ")
                  + ".";
      page.append(
          "| `%s` | %s | %s%s |\n"
              .formatted(field.feature().getName(), takes(field), field.help(), condition));
    }
  }

  private static String takes(Field field) {
    if (field.feature().getEType() instanceof EEnum choices) {
      return choices.getELiterals().stream()
          .map(EEnumLiteral::getLiteral)
          .collect(Collectors.joining(", "));
    }
    if (field.feature() instanceof EReference reference) {
      return "reference to " + reference.getEReferenceType().getName();
    }
    if (field.unit() == null) {
      return field.feature().getEType() == EcorePackage.Literals.EBOOLEAN
          ? "true, false"
          : field.feature().getEType() == EcorePackage.Literals.EINT ? "whole number" : "text";
    }
    String otherwise = field.feature().getDefaultValueLiteral();
    return (field.absolute() ? "temperature" : field.unit().equals("1") ? "number" : field.unit())
        + (field.variesInTime() ? "; may vary in time" : "")
        + (field.variesWithTemperature() ? "; may depend on T" : "")
        + (otherwise == null || otherwise.isEmpty() ? "" : "; default " + otherwise)
        + field.plausible().map(range -> "; plausible " + range.text()).orElse("");
  }

  static String calculators() {
    StringBuilder page = new StringBuilder("# Calculators\n\n" + GENERATED);
    page.append(
        "Run one with `orbitherm calc NAME key=value... [--json]`. An input with a default may be left out.\n");
    for (Calculator calculator : Calculators.ALL) {
      page.append(
          "\n## %s\n\n%s\n\nSource: %s\n\n| Name | Unit | Meaning |\n|---|---|---|\n"
              .formatted(calculator.name(), calculator.summary(), calculator.source()));
      for (Input input : calculator.inputs()) {
        page.append(
            "| `%s` | %s | %s%s |\n"
                .formatted(
                    input.name(),
                    input.choices().isEmpty() ? input.unit() : String.join(", ", input.choices()),
                    input.help(),
                    input.example().isEmpty()
                        ? ""
                        : (input.optional() ? " (default " : " (such as ")
                            + input.example()
                            + ")"));
      }
      calculator
          .outputs()
          .forEach(
              output ->
                  page.append(
                      "| gives `%s` | %s | %s |\n"
                          .formatted(output.name(), output.unit(), output.help())));
    }
    return page.toString();
  }

  static String libraries() {
    StringBuilder page = new StringBuilder("# Material and coating libraries\n\n" + GENERATED);
    page.append("[Physical data](materials.md) says how far to trust these values.\n\n");
    page.append("| Material | Density [kg/m3] | Range [K] | Source |\n|---|---|---|---|\n");
    for (Solid solid : Solid.ALL) {
      double[] range = solid.temperatures();
      page.append(
          String.format(
              Locale.ROOT,
              "| %s | %.0f | %.0f to %.0f | %s |\n",
              solid.name(),
              solid.density(),
              range[0],
              range[range.length - 1],
              solid.source()));
    }
    page.append(
        "\n| Coating | Absorptance, new | aged | Emissivity, new | aged |\n|---|---|---|---|---|\n");
    for (Finish finish : Finish.ALL) {
      page.append(
          String.format(
              Locale.ROOT,
              "| %s | %.2f | %.2f | %.2f | %.2f |\n",
              finish.name(),
              finish.absorptance(),
              finish.absorptanceAged(),
              finish.emissivity(),
              finish.emissivityAged()));
    }
    return page.toString();
  }
}
