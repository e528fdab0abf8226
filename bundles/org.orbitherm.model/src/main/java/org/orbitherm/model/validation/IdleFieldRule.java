package org.orbitherm.model.validation;

import static org.orbitherm.model.network.NetworkPackage.Literals.NODE__CAPACITY;
import static org.orbitherm.model.network.NetworkPackage.Literals.NODE__LOAD;

import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.orbitherm.model.Field;
import org.orbitherm.model.Problem;
import org.orbitherm.model.network.Node;
import org.orbitherm.model.network.NodeKind;
import org.orbitherm.model.orbit.OrbitPackage;

/** No field is given where another field makes it meaningless. */
final class IdleFieldRule implements Rule {
  @Override
  public void check(EObject part, Consumer<Problem> report) {
    for (Field field : Field.of(part.eClass())) {
      if (field.isGivenInVain(part) && !isLeftAlone(part, field.feature())) {
        Field choice = field.ruledOutBy(part).orElseThrow();
        report.accept(
            Problem.warning(
                part,
                field.feature(),
                "it has no effect while '%s' is %s"
                    .formatted(choice.label().toLowerCase(Locale.ROOT), state(part, choice))));
      }
    }
  }

  private static String state(EObject part, Field choice) {
    Object value = Objects.requireNonNullElse(part.eGet(choice.feature()), "");
    if (value instanceof String text) {
      return text.isBlank() ? "empty" : "given";
    }
    String words = Field.words(value.toString());
    return words.substring(0, 1).toLowerCase(Locale.ROOT) + words.substring(1);
  }

  /** {@link NodeRule} and the assembler of a surface speak of these; and no capacity is no loss. */
  private static boolean isLeftAlone(EObject part, EStructuralFeature feature) {
    if (part instanceof Node node && feature == NODE__CAPACITY) {
      return node.getKind() == NodeKind.ARITHMETIC
          || Literal.of(node.getCapacity()).filter(each -> each.number() == 0).isPresent();
    }
    return feature == NODE__LOAD || feature.getEContainingClass() == OrbitPackage.Literals.SURFACE;
  }
}
