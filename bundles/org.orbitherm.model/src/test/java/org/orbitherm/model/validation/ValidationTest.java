package org.orbitherm.model.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitherm.model.Problem;
import org.orbitherm.model.Samples;
import org.orbitherm.model.analysis.Case;
import org.orbitherm.model.expression.Evaluator;
import org.orbitherm.model.thermal.ThermalModel;

class ValidationTest {
  private static List<String> problems(String body) {
    ThermalModel model = Samples.model(body);
    Case first = model.getCases().isEmpty() ? null : model.getCases().get(0);
    return Validation.check(model, new Evaluator(model, Map.of()), first).stream()
        .map(Problem::text)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <nodes name='a'/><nodes name='a'/>           | Node a, name: another element has the same name
      <nodes name='s.a'/><submodels name='s'><nodes name='a'/></submodels> | Node s.a, name: another element has the same name
      <nodes/>                                     | Node without a name, name: a name is needed
      <nodes name='a' capacity='-5 J/K'/>          | Node a, capacity: it is -5 J/K, but must be at least 0 J/K
      <nodes name='a' temperature='-300 degC'/>    | Node a, temperature: it is -26.85 K, but must be at least 0 K
      <nodes name='a' load='2 K'/>                 | Node a, load: this needs a value in W, but it is a value in K
      <nodes name='a' load='power'/>               | Node a, load: there is no parameter or table named 'power'
      <nodes name='a' minimum='300' maximum='0 C'/>| Node a, lower limit: it is above the upper limit
      <nodes name='a' maximum='T'/>                | Node a, upper limit: this value cannot depend on temperature
      <nodes name='a' kind='boundary' load='1'/>   | Node a, load: it has no effect, because the node is a boundary
      <parameters name='p' value='p'/><nodes name='a' load='p'/> | Parameter p: it is defined by itself: p -> p
      <parameters name='2x' value='1'/>            | Parameter 2x, name: use letters, digits and _ only, and start with a letter
      <tables name='t' points='0 1; 5 -2'/><nodes name='a' capacity='t'/> | Node a, capacity: it is -2 J/K at 5 s, but must be at least 0 J/K
      <tables name='t' points='5 1; 0 2'/>         | Table t, points: row 2 goes back from 5 to 0; the first column must ascend
      <tables name='t' points='0 1; 9 2' period='5'/> | Table t, period: the rows span 9 s, which is more than the period
      <nodes name='a'/><links xsi:type='network:Conductor' from='a' to='a' conductance='1'/> | Conductor a to a: both ends are the same node
      <nodes name='a'/><links xsi:type='network:Conductor' from='a' conductance='1'/> | Conductor a to ?, to: none is chosen
      <nodes name='a'/><couplingTables name='c'><rows>a b linear 1</rows></couplingTables> | Coupling table c: there is no node named 'b'
      <cases name='c' kind='transient'/>           | Case c, end time: a transient needs one
      """)
  void faultIsReportedOnceWithElementAndCause(String body, String expected) {
    assertThat(problems(body)).containsExactly(expected);
  }
}
