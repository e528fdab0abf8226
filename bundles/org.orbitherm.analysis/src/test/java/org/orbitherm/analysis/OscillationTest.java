package org.orbitherm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.orbitherm.analysis.Xml.solve;
import static org.orbitherm.analysis.Xml.warnings;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Three equal lags under proportional control are stable up to a loop gain of 8 (Routh). */
class OscillationTest {
  private static Result controlled(double gain, String analysis) {
    return solve(
        """
        <nodes name='inlet' kind='boundary' temperature='280'/><nodes name='a' capacity='100' temperature='290' maximum='303'/>
        <nodes name='b' capacity='100' temperature='290'/><nodes name='c' capacity='100' temperature='290'/>
        <links xsi:type='network:FlowConductor' from='inlet' to='a' rate='1'/><links xsi:type='network:FlowConductor' from='a' to='b' rate='1'/>
        <links xsi:type='network:FlowConductor' from='b' to='c' rate='1'/>
        <equipment xsi:type='hardware:Heater' name='h' node='a' sensor='c' control='proportional' power='40' on='%s' off='%s'/><cases name='c' %s/>
        """
            .formatted(300 - 20 / gain, 300 + 20 / gain, analysis));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "kind='periodic' period='50'",
        "kind='periodic' period='5000'",
        "kind='transient' end='3000' start='steadyState'"
      })
  void balanceThatCannotHoldIsNamedAndFailsItsLimits(String analysis) {
    Result stable = controlled(7, analysis);
    assertThat(warnings(stable)).isEmpty();
    assertThat(stable.violations()).isEmpty();
    Result unstable = controlled(9, analysis);
    assertThat(warnings(unstable))
        .anyMatch(warning -> warning.contains("unstable, because its sensor (c) lags it"));
    assertThat(unstable.violations()).singleElement().asString().contains("above its upper limit");
  }
}
