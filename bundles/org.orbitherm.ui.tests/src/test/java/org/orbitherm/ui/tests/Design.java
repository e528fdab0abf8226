package org.orbitherm.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.orbitherm.diagram.edit.Edits;
import org.orbitherm.model.network.Submodel;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A viewpoint description as XML, whose expressions and operations it runs by Sirius's rules. */
final class Design {
  static final Pattern SERVICE =
      Pattern.compile("service:(?:(\\w+)\\.)?(\\w+)(?:\\(([\\w,]+)\\))?");

  final List<Element> elements;

  Design(String file) {
    try (InputStream in =
        Platform.getBundle("org.orbitherm.sirius").getEntry("description/" + file).openStream()) {
      NodeList all =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(in)
              .getElementsByTagName("*");
      elements = IntStream.range(0, all.getLength()).mapToObj(k -> (Element) all.item(k)).toList();
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError(e);
    }
  }

  Stream<Element> tagged(String tags) {
    return elements.stream().filter(each -> each.getTagName().matches(tags));
  }

  Element named(String tags, String name) {
    return tagged(tags)
        .filter(each -> each.getAttribute("name").equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("nothing is named " + name));
  }

  List<Element> inside(Element parent, String tags) {
    return tagged(tags)
        .filter(
            each ->
                (parent.compareDocumentPosition(each) & Element.DOCUMENT_POSITION_CONTAINED_BY)
                    != 0)
        .toList();
  }

  static EClass type(String name) {
    String[] parts = name.split("::", -1);
    EPackage owner =
        parts[0].equals("ecore")
            ? EcorePackage.eINSTANCE
            : EPackage.Registry.INSTANCE.getEPackage("urn:orbitherm:" + parts[0]);
    return (EClass) Objects.requireNonNull(owner.getEClassifier(parts[1]), name);
  }

  List<Method> services() {
    return tagged("ownedJavaExtensions")
        .flatMap(
            each -> {
              try {
                return Arrays.stream(
                    Platform.getBundle("org.orbitherm.sirius")
                        .loadClass(each.getAttribute("qualifiedClassName"))
                        .getMethods());
              } catch (ClassNotFoundException e) {
                throw new AssertionError(e);
              }
            })
        .filter(
            method ->
                method.getParameterCount() > 0
                    && EObject.class.isAssignableFrom(method.getParameterTypes()[0]))
        .toList();
  }

  Object evaluate(String expression, EObject self, Map<String, Object> variables) {
    String rest = expression.substring(expression.indexOf(':') + 1);
    if (expression.startsWith("var:")) {
      return rest.equals("self") ? self : Objects.requireNonNull(variables.get(rest), rest);
    }
    if (expression.startsWith("feature:")) {
      return self.eGet(self.eClass().getEStructuralFeature(rest));
    }
    Matcher call = SERVICE.matcher(expression);
    assertThat(call.matches()).as(expression).isTrue();
    List<Object> arguments =
        new ArrayList<>(List.of(call.group(1) == null ? self : variables.get(call.group(1))));
    Stream.ofNullable(call.group(3))
        .flatMap(names -> Arrays.stream(names.split(",")))
        .forEach(name -> arguments.add(Objects.requireNonNull(variables.get(name), name)));
    Method method =
        services().stream()
            .filter(each -> each.getName().equals(call.group(2)))
            .findAny()
            .orElseThrow();
    try {
      return method.invoke(
          method.getDeclaringClass().getConstructor().newInstance(), arguments.toArray());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(expression, e);
    }
  }

  /**
   * Runs the operations of a tool, each in the context that the one before left. Returns the last.
   */
  EObject run(Element tool, EObject self, Map<String, Object> given) {
    Map<String, Object> variables = new HashMap<>(given);
    EObject context = self;
    for (Element operation : inside(tool, "firstModelOperations?|subModelOperations")) {
      if (operation.hasAttribute("typeName")) {
        EObject made = EcoreUtil.create(type(operation.getAttribute("typeName")));
        Edits.listOf(
                context,
                (EReference)
                    context.eClass().getEStructuralFeature(operation.getAttribute("referenceName")))
            .add(made);
        variables.put("instance", made);
        context = made;
      } else {
        context =
            (EObject) evaluate(operation.getAttribute("browseExpression"), context, variables);
      }
    }
    return context;
  }

  /** The mappings that draw a part of a submodel. */
  List<Element> mappingsOf(EObject part, Submodel owner) {
    return tagged("(node|edge|container|ownedLine)Mappings")
        .filter(
            mapping ->
                mapping.hasAttribute("domainClass")
                    && type(mapping.getAttribute("domainClass")).isInstance(part))
        .filter(
            mapping ->
                ((Collection<?>)
                        evaluate(
                            mapping.getAttribute("semanticCandidatesExpression"), owner, Map.of()))
                    .contains(part))
        .toList();
  }

  /** A stand-in for one of Sirius's own objects, with one feature. */
  static EObject view(String feature, Object value) {
    EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
    attribute.setName(feature);
    attribute.setEType(EcorePackage.Literals.EJAVA_OBJECT);
    EClass type = EcoreFactory.eINSTANCE.createEClass();
    type.getEStructuralFeatures().add(attribute);
    EcoreFactory.eINSTANCE.createEPackage().getEClassifiers().add(type);
    EObject view = EcoreUtil.create(type);
    view.eSet(attribute, value);
    return view;
  }
}
