package org.orbitherm.diagram.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.InternalEList;
import org.orbitherm.diagram.graphics.Vec;
import org.orbitherm.model.network.Element;
import org.orbitherm.model.network.Submodel;
import org.orbitherm.model.thermal.Placement;
import org.orbitherm.model.thermal.ThermalFactory;
import org.orbitherm.model.thermal.ThermalModel;

/** The spots of a model's elements: a working copy of its layout section. */
public final class Positions {
  private static final Spot ORIGIN = new Spot(Vec.ZERO, false);

  private final Map<Element, Spot> spots = new LinkedHashMap<>();

  private Positions() {}

  /** The spots that the model has. */
  public static Positions stored(ThermalModel model) {
    Positions positions = new Positions();
    model.getLayout().stream()
        .filter(each -> each.getElement() != null)
        .forEach(
            each ->
                positions.put(
                    each.getElement(),
                    new Spot(new Vec(each.getX(), each.getY()), each.isCollapsed())));
    return positions;
  }

  /** The stored spots, and new ones for the elements that have none. The model is not changed. */
  public static Positions of(ThermalModel model) {
    Positions positions = stored(model);
    AutoLayout.complete(model, positions);
    return positions;
  }

  /** The elements of a submodel that have a spot in the diagram. */
  public static List<Element> members(Submodel submodel) {
    List<Element> members = new ArrayList<>(submodel.getNodes());
    members.addAll(submodel.getEquipment());
    members.addAll(submodel.getSubmodels());
    return members;
  }

  public boolean has(Element element) {
    return spots.containsKey(element);
  }

  public Spot get(Element element) {
    return spots.getOrDefault(element, ORIGIN);
  }

  public void put(Element element, Spot spot) {
    spots.put(element, spot);
  }

  public void remove(Element element) {
    spots.remove(element);
  }

  public void shift(Element element, Vec by) {
    put(element, new Spot(get(element).at().plus(by), get(element).collapsed()));
  }

  /** An element's centre in the coordinates of the whole diagram. */
  public Vec absolute(Element element) {
    return element.eContainer() instanceof Submodel owner
        ? absolute(owner).plus(get(element).at())
        : Vec.ZERO;
  }

  /** Writes the spots into the model, and touches only those that differ. */
  public void store(ThermalModel model) {
    Map<Element, Placement> placements = new HashMap<>();
    model.getLayout().forEach(each -> placements.put(each.getElement(), each));
    List<Placement> added = new ArrayList<>();
    spots.forEach(
        (element, spot) -> {
          Placement placement = placements.get(element);
          if (placement == null) {
            placement = ThermalFactory.eINSTANCE.createPlacement();
            placement.setElement(element);
            added.add(placement);
          }
          int x = (int) Math.round(spot.at().x());
          int y = (int) Math.round(spot.at().y());
          if (placement.getX() != x
              || placement.getY() != y
              || placement.isCollapsed() != spot.collapsed()) {
            placement.setX(x);
            placement.setY(y);
            placement.setCollapsed(spot.collapsed());
          }
        });
    ((InternalEList<Placement>) model.getLayout()).addAllUnique(added);
  }
}
