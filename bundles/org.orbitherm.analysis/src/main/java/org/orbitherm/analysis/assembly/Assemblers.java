package org.orbitherm.analysis.assembly;

import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.Models;
import org.orbitherm.model.expression.Evaluator;
import org.orbitherm.model.network.Conductor;
import org.orbitherm.model.network.Element;
import org.orbitherm.model.network.FlowConductor;
import org.orbitherm.model.network.HeatLoad;
import org.orbitherm.model.network.NetworkPackage;
import org.orbitherm.model.network.RadiativeCoupling;
import org.orbitherm.model.network.Submodel;
import org.orbitherm.model.thermal.ThermalModel;

/** Which assembler serves which kind of element. */
public final class Assemblers {
  private static final Map<EClass, BiConsumer<EObject, Assembly>> BY_KIND =
      Map.ofEntries(
          entry(NetworkPackage.Literals.CONDUCTOR, Conductor.class, LinkAssembler::conductor),
          entry(
              NetworkPackage.Literals.RADIATIVE_COUPLING,
              RadiativeCoupling.class,
              LinkAssembler::radiation),
          entry(NetworkPackage.Literals.FLOW_CONDUCTOR, FlowConductor.class, LinkAssembler::flow),
          entry(NetworkPackage.Literals.HEAT_LOAD, HeatLoad.class, LoadAssembler::add));

  private Assemblers() {}

  private static <T> Map.Entry<EClass, BiConsumer<EObject, Assembly>> entry(
      EClass kind, Class<T> type, BiConsumer<T, Assembly> assembler) {
    return Map.entry(kind, (element, assembly) -> assembler.accept(type.cast(element), assembly));
  }

  /**
   * Assembles a model that has passed validation.
   *
   * @param steady whether to replace everything that varies in time by its mean
   */
  public static Assembly assemble(ThermalModel model, Evaluator values, boolean steady) {
    Assembly assembly = new Assembly(model, values, steady);
    Models.all(model, Submodel::getNodes).forEach(node -> NodeAssembler.add(node, assembly));
    for (Submodel submodel : Models.submodels(model)) {
      submodel.getLinks().forEach(link -> add(link, assembly));
      submodel.getEquipment().forEach(equipment -> add(equipment, assembly));
    }
    CouplingTableAssembler.addAll(assembly);
    return assembly;
  }

  private static void add(Element element, Assembly assembly) {
    try {
      Objects.requireNonNull(BY_KIND.get(element.eClass()), element.eClass().getName())
          .accept(element, assembly);
    } catch (ModelException e) {
      e.problems().forEach(assembly::report);
    }
  }
}
