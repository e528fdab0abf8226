package org.orbitherm.model.validation;

import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.orbitherm.model.Problem;

/** One thing that must hold for each part of a model. An instance serves one validation. */
interface Rule {
  /** Reports what is wrong with a part. It may also throw {@link ModelException}. */
  void check(EObject part, Consumer<Problem> report);
}
