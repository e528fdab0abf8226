package org.orbitherm.diagram.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.orbitherm.model.Field;
import org.orbitherm.model.Models;
import org.orbitherm.model.Samples;
import org.orbitherm.model.study.StudyPackage;
import org.orbitherm.model.units.TemperatureScale;

class SwitchingChoicesTest {
  private static List<String> givenInVain(EObject part) {
    return Field.of(part.eClass()).stream()
        .filter(field -> field.isGivenInVain(part))
        .map(Field::label)
        .toList();
  }

  @Test
  void noChoiceLeavesStartingValueToBeWarnedOf() {
    List<EClass> types =
        Models.packages().stream()
            .flatMap(each -> each.getEClassifiers().stream())
            .filter(type -> type instanceof EClass each && !each.isAbstract())
            .map(EClass.class::cast)
            .toList();
    for (EClass type : types) {
      for (Field field : Field.of(type)) {
        EObject part = Tool.of(type).instance();
        if (field.feature().getEType() instanceof EEnum && field.appliesTo(part)) {
          for (String choice : Choices.of(part, field)) {
            Edits.set(part, field, choice, TemperatureScale.CELSIUS);
            assertThat(givenInVain(part)).as("%s as %s", type.getName(), choice).isEmpty();
          }
        }
      }
    }
  }

  @Test
  void requiredReferenceCanBeClearedOnceItDoesNotApply() {
    EObject axis =
        Samples.model(
                """
                <parameters name='x' value='1'/>
                <studies xsi:type='study:Sweep' name='s'><axes parameter='Parameter/x'/></studies>
                """)
            .getStudies()
            .get(0)
            .eContents()
            .get(0);
    Field parameter = Field.of(StudyPackage.Literals.SWEEP_AXIS__PARAMETER);
    Field subject = Field.of(StudyPackage.Literals.SWEEP_AXIS__SUBJECT);
    assertThat(Choices.of(axis, parameter)).containsExactly("x");
    Edits.set(axis, subject, "season", TemperatureScale.CELSIUS);
    assertThat(givenInVain(axis)).containsExactly("Parameter");
    assertThat(Choices.of(axis, parameter)).contains("");
    Edits.set(axis, parameter, "", TemperatureScale.CELSIUS);
    assertThat(givenInVain(axis)).isEmpty();
  }
}
