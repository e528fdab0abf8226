package org.orbitherm.model.library;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.orbitherm.model.Field;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.Models;
import org.orbitherm.model.Names;
import org.orbitherm.model.expression.Evaluator;
import org.orbitherm.model.expression.Term;
import org.orbitherm.model.hardware.Coating;
import org.orbitherm.model.hardware.HardwarePackage;
import org.orbitherm.model.hardware.LibraryEntry;
import org.orbitherm.model.hardware.Material;
import org.orbitherm.model.units.Numbers;
import org.orbitherm.physics.fluid.Fluid;
import org.orbitherm.physics.fluid.Gas;
import org.orbitherm.physics.fluid.WorkingFluid;
import org.orbitherm.physics.material.Finish;
import org.orbitherm.physics.material.Solid;

/** Finds a material, coating or fluid by name: the model's own first, then the built-in ones. */
public final class Library {
  private Library() {}

  /** A material's properties; the terms are functions of temperature. */
  public record Bulk(Term conductivity, Term specificHeat, double density) {}

  /** The names that a field may take; none if it names no library entry. */
  public static List<String> names(EObject part, Field field) {
    String kind = Objects.requireNonNullElse(Field.detail(field.feature(), "library"), "");
    Stream<String> builtIn =
        switch (kind) {
          case "material" -> Solid.ALL.stream().map(Solid::name);
          case "coating" -> Finish.ALL.stream().map(Finish::name);
          case "fluid" -> WorkingFluid.ALL.stream().map(WorkingFluid::name);
          case "coolant" -> Fluid.all().stream().map(Fluid::name);
          case "gas" -> Gas.ALL.stream().map(Gas::name);
          default -> Stream.empty();
        };
    return Stream.concat(entries(part, kind).map(Names::of), builtIn).distinct().toList();
  }

  private static Stream<LibraryEntry> entries(EObject part, String kind) {
    return Models.of(part).getLibrary().stream()
        .filter(entry -> kind.equals(Field.detail(entry.eClass(), "library")));
  }

  /** The model's own entry that a field names, if it names one. */
  public static Optional<LibraryEntry> ownEntry(EObject part, EStructuralFeature feature) {
    String kind = Field.detail(feature, "library");
    return kind == null
        ? Optional.empty()
        : entries(part, kind)
            .filter(entry -> Names.of(entry).equalsIgnoreCase(name(part, feature)))
            .findFirst();
  }

  private static String name(EObject part, EStructuralFeature feature) {
    return Objects.toString(part.eGet(feature), "").strip();
  }

  public static Bulk material(EObject part, EAttribute field, Evaluator values) {
    if (ownEntry(part, field).orElse(null) instanceof Material own) {
      return new Bulk(
          values.term(own, HardwarePackage.Literals.MATERIAL__CONDUCTIVITY),
          values.term(own, HardwarePackage.Literals.MATERIAL__SPECIFIC_HEAT),
          values.number(own, HardwarePackage.Literals.MATERIAL__DENSITY));
    }
    Solid solid = Solid.named(name(part, field)).orElseThrow(() -> unknown(part, field));
    return new Bulk(
        Term.overTemperature(solid.name(), solid.temperatures(), solid.conductivities()),
        Term.overTemperature(solid.name(), solid.temperatures(), solid.specificHeats()),
        solid.density());
  }

  public static Finish coating(EObject part, EAttribute field, Evaluator values) {
    if (ownEntry(part, field).orElse(null) instanceof Coating own) {
      double absorptance = values.number(own, HardwarePackage.Literals.COATING__ABSORPTANCE);
      double emissivity = values.number(own, HardwarePackage.Literals.COATING__EMISSIVITY);
      return new Finish(
          Names.of(own),
          absorptance,
          values.number(own, HardwarePackage.Literals.COATING__AGED_ABSORPTANCE, absorptance),
          emissivity,
          values.number(own, HardwarePackage.Literals.COATING__AGED_EMISSIVITY, emissivity));
    }
    return Finish.named(name(part, field)).orElseThrow(() -> unknown(part, field));
  }

  public static WorkingFluid fluid(EObject part, EAttribute field) {
    return WorkingFluid.named(name(part, field)).orElseThrow(() -> unknown(part, field));
  }

  /** A gas or a liquid that keeps its phase. */
  public static Fluid coolant(EObject part, EAttribute field) {
    return Fluid.named(name(part, field)).orElseThrow(() -> unknown(part, field));
  }

  /** Refuses a name that is in no library. */
  public static void require(EObject part, Field field) {
    if (names(part, field).stream().noneMatch(name(part, field.feature())::equalsIgnoreCase)) {
      throw unknown(part, field.feature());
    }
  }

  private static ModelException unknown(EObject part, EStructuralFeature field) {
    return new ModelException(
        part,
        field,
        "'"
            + Numbers.excerpt(name(part, field))
            + "' is none of: "
            + String.join("; ", names(part, Field.of(field))));
  }
}
