package org.orbitherm.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.junit.jupiter.api.Test;
import org.orbitherm.ui.widgets.Icons;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;

/** Everything that the viewpoint descriptions name exists. */
class SiriusDescriptionTest {
  /** The variables that Sirius sets without a declaration, by the attribute that may use them. */
  private static final Map<String, Set<String>> IMPLICIT =
      Map.of(
          "labelExpression",
          Set.of("diagram"),
          "precondition",
          Set.of("preSource", "preTarget"),
          "browseExpression",
          Set.of("arg0", "instance", "newValue"));

  @Test
  @NeedsReference
  void diagramIsAValidInstanceOfTheSiriusMetamodels() {
    Path sirius = Bench.reference("sirius");
    ResourceSetImpl set = new ResourceSetImpl();
    set.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("odesign", new XMIResourceFactoryImpl());
    String folder = sirius.toAbsolutePath().normalize() + "/";
    String ecore = "org.eclipse.emf.ecore/model/Ecore.ecore";
    Resource builtIn = EcorePackage.eINSTANCE.eResource();
    set.setURIResourceMap(
        new HashMap<>(
            Map.of(
                URI.createFileURI(folder + ecore),
                builtIn,
                URI.createPlatformPluginURI(ecore, true),
                builtIn)));
    for (String file :
        List.of(
            "model/model/viewpoint",
            "diagram.model/model/diagram",
            "properties/model/properties")) {
      set.getResource(URI.createFileURI(folder + "org.eclipse.sirius." + file + ".ecore"), true)
          .getAllContents()
          .forEachRemaining(
              each -> {
                if (each instanceof EPackage found) {
                  set.getPackageRegistry().put(found.getNsURI(), found);
                }
              });
    }
    EcoreUtil.resolveAll(set);
    Resource design =
        set.getResource(
            URI.createPlatformPluginURI("org.orbitherm.sirius/description/network.odesign", true),
            true);
    assertThat(design.getErrors()).isEmpty();
    assertThat(design.getWarnings()).isEmpty();
    assertThat(EcoreUtil.UnresolvedProxyCrossReferencer.find(design)).isEmpty();
    // Only Sirius's generated code can fill a derived feature.
    assertThat(
            Diagnostician.INSTANCE.validate(design.getContents().get(0)).getChildren().stream()
                .filter(
                    each ->
                        each.getData().stream()
                            .noneMatch(
                                data ->
                                    data instanceof EStructuralFeature feature
                                        && feature.isTransient()))
                .map(Diagnostic::getMessage))
        .isEmpty();
  }

  @Test
  void everyClassFeatureIconServiceAndVariableResolves() {
    for (Design design : List.of(new Design("network.odesign"), new Design("tables.odesign"))) {
      for (Element element : design.elements) {
        NamedNodeMap attributes = element.getAttributes();
        IntStream.range(0, attributes.getLength())
            .mapToObj(attributes::item)
            .forEach(each -> check(design, element, each.getNodeName(), each.getNodeValue()));
      }
    }
  }

  private static void check(Design design, Element element, String name, String value) {
    if (name.matches("domainClass|targetClass|typeName")) {
      assertThat(Design.type(value).getName()).isEqualTo(value.replaceFirst(".*:", ""));
    } else if (name.matches("icon|iconPath")) {
      assertThat(Icons.class.getResource(value.replaceFirst("^/org.orbitherm.ui", "")))
          .as(value)
          .isNotNull();
    } else if (name.equals("featureName") && !value.equals("*")) {
      Element line = design.inside((Element) element.getParentNode(), "ownedLineMappings").get(0);
      assertThat(Design.type(line.getAttribute("domainClass")).getEStructuralFeature(value))
          .as(value)
          .isNotNull();
    } else if (value.startsWith("service:")) {
      Matcher call = Design.SERVICE.matcher(value);
      assertThat(call.matches()).as(value).isTrue();
      List<String> arguments =
          call.group(3) == null ? List.of() : List.of(call.group(3).split(","));
      assertThat(
              design.services().stream()
                  .filter(method -> method.getName().equals(call.group(2)))
                  .map(method -> method.getParameterCount() - 1))
          .as(value)
          .containsExactly(arguments.size());
      Stream.concat(Stream.ofNullable(call.group(1)), arguments.stream())
          .forEach(
              variable ->
                  assertThat(variables(design, element, name)).as(value).contains(variable));
    }
  }

  private static Set<String> variables(Design design, Element element, String attribute) {
    Set<String> known = new HashSet<>(IMPLICIT.getOrDefault(attribute, Set.of()));
    for (org.w3c.dom.Node at = element; at instanceof Element scope; at = at.getParentNode()) {
      known.add(scope.getAttribute("iterator"));
      if (scope.getTagName().matches("ownedTools|menuItemDescription|delete|directEdit")) {
        design.inside(scope, ".*").forEach(child -> known.add(child.getAttribute("name")));
      }
    }
    return known;
  }
}
