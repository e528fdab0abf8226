package org.orbitherm.analysis.assembly;

import java.util.Locale;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.orbitherm.model.Field;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.Problem;
import org.orbitherm.model.expression.Evaluator;
import org.orbitherm.model.expression.Term;
import org.orbitherm.model.library.Library;
import org.orbitherm.physics.material.Finish;

/** Reads the fields of one element by name, so that an assembler reads like its formulas. */
record Fields(EObject part, Assembly assembly) {

  EAttribute attribute(String name) {
    return (EAttribute) Objects.requireNonNull(part.eClass().getEStructuralFeature(name), name);
  }

  double number(String name) {
    return assembly.values().number(part, attribute(name));
  }

  double number(String name, double otherwise) {
    return assembly.values().number(part, attribute(name), otherwise);
  }

  Term term(String name) {
    return assembly.values().term(part, attribute(name));
  }

  boolean isGiven(String name) {
    return Evaluator.isGiven(part, attribute(name));
  }

  Library.Bulk material() {
    return Library.material(part, attribute("material"), assembly.values());
  }

  Finish coating() {
    return Library.coating(part, attribute("coating"), assembly.values());
  }

  /** The infrared emissivity of its coating, at the age of the case. */
  double coatingEmissivity() {
    return assembly.conditions().aged() ? coating().emissivityAged() : coating().emissivity();
  }

  /** The span between two temperature fields, of which the first must be the lower. */
  Span span(String low, String high) {
    require(
        number(low) < number(high),
        high,
        "it must be above '" + Field.of(attribute(low)).label().toLowerCase(Locale.ROOT) + "'");
    return new Span(number(low), number(high));
  }

  void require(boolean condition, String name, String cause) {
    if (!condition) {
      throw new ModelException(part, attribute(name), cause);
    }
  }

  void warn(String name, String cause) {
    assembly.report(Problem.warning(part, attribute(name), cause));
  }
}
