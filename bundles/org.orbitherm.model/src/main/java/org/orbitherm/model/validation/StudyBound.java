package org.orbitherm.model.validation;

import static org.orbitherm.model.study.StudyPackage.Literals.DISTRIBUTION__CENTRE;
import static org.orbitherm.model.study.StudyPackage.Literals.DISTRIBUTION__LOWER;
import static org.orbitherm.model.study.StudyPackage.Literals.DISTRIBUTION__UPPER;
import static org.orbitherm.model.study.StudyPackage.Literals.STUDY_VARIABLE__LOWER;
import static org.orbitherm.model.study.StudyPackage.Literals.STUDY_VARIABLE__UPPER;
import static org.orbitherm.model.study.StudyPackage.Literals.SWEEP_AXIS__FIRST;
import static org.orbitherm.model.study.StudyPackage.Literals.SWEEP_AXIS__LAST;
import static org.orbitherm.model.study.StudyPackage.Literals.SWEEP_AXIS__VALUES;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.orbitherm.model.Field;
import org.orbitherm.model.network.Parameter;
import org.orbitherm.model.study.Study;

/** A value that a study gives to a parameter: an end of its range, its centre, or one of a list. */
record StudyBound(EObject part, EAttribute feature, Parameter parameter, String expression) {
  private static final List<EAttribute> FEATURES =
      List.of(
          SWEEP_AXIS__FIRST,
          SWEEP_AXIS__LAST,
          SWEEP_AXIS__VALUES,
          DISTRIBUTION__CENTRE,
          DISTRIBUTION__LOWER,
          DISTRIBUTION__UPPER,
          STUDY_VARIABLE__LOWER,
          STUDY_VARIABLE__UPPER);

  static List<StudyBound> of(Study study) {
    return study.eContents().stream()
        .flatMap(part -> FEATURES.stream().flatMap(feature -> of(part, feature)))
        .toList();
  }

  private static Stream<StudyBound> of(EObject part, EAttribute feature) {
    if (!feature.getEContainingClass().isInstance(part)) {
      return Stream.empty();
    }
    EStructuralFeature varied = part.eClass().getEStructuralFeature("parameter");
    if (!(part.eGet(varied) instanceof Parameter parameter)
        || !Field.of(varied).appliesTo(part)
        || !Field.of(feature).appliesTo(part)) {
      return Stream.empty();
    }
    return Arrays.stream(Objects.toString(part.eGet(feature), "").split(";"))
        .filter(text -> !text.isBlank())
        .map(text -> new StudyBound(part, feature, parameter, text));
  }
}
