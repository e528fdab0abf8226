package org.orbitherm.diagram;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.orbitherm.model.Field;
import org.orbitherm.model.Models;
import org.orbitherm.model.network.Equipment;
import org.orbitherm.model.network.NetworkPackage;
import org.orbitherm.model.network.Node;

/**
 * A reference from a piece of equipment, or from a part of it, to a node. It is drawn as a line.
 *
 * @param holder the equipment itself, or the part
 */
public record Tie(EObject holder, EReference reference, Node target) {

  /** The ties of a piece of equipment. */
  public static List<Tie> of(Equipment equipment) {
    List<Tie> ties = new ArrayList<>();
    Models.visit(
        equipment,
        part ->
            references(part.eClass())
                .forEach(
                    reference -> {
                      if (part.eGet(reference) instanceof Node node
                          && Field.of(reference).appliesTo(part)) {
                        ties.add(new Tie(part, reference, node));
                      }
                    }));
    return ties;
  }

  /** The single references of a class to a node. */
  public static List<EReference> references(EClass type) {
    return type.getEAllReferences().stream()
        .filter(
            each ->
                !each.isContainment()
                    && !each.isMany()
                    && each.getEReferenceType() == NetworkPackage.Literals.NODE)
        .toList();
  }

  /** Whether the equipment only reads the node's temperature. */
  public boolean isSensor() {
    return Field.detail(reference, "sensor") != null;
  }
}
