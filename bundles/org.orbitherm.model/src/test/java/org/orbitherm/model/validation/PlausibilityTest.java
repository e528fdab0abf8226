package org.orbitherm.model.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitherm.model.Problem;
import org.orbitherm.model.Samples;
import org.orbitherm.model.analysis.Case;
import org.orbitherm.model.expression.Evaluator;
import org.orbitherm.model.network.Parameter;
import org.orbitherm.model.thermal.ThermalModel;

class PlausibilityTest {
  /** Short forms of the elements that the rows use. The node a starts at room temperature. */
  private static final Map<String, String> SHORT =
      Map.of(
          "<sink ", "<nodes name='sink' kind='boundary' ",
          "<orbit ", "<equipment xsi:type='orbit:Orbit' name='o' ",
          "<heater ", "<equipment xsi:type='hardware:Heater' name='h' node='a' power='5' ",
          "<pipe ",
              "<equipment xsi:type='hardware:HeatPipe' name='p' fluid='Ammonia' grooves='24' grooveWidth='0.6 mm' grooveDepth='1 mm' ",
          "<strap/>", "<links xsi:type='network:Conductor' from='a' to='sink' conductance='1'/>",
          "<x ", "<parameters name='x' ",
          "<set ", "<cases name='c'><overrides parameter='Parameter/x' ",
          "</set>", "</overrides></cases>");

  /** The problems in the first case, or else with no case. */
  private static List<String> problems(String row) {
    String body = row.contains("name='a'") ? row : "<nodes name='a'/>" + row;
    for (Map.Entry<String, String> form : SHORT.entrySet()) {
      body = body.replace(form.getKey(), form.getValue());
    }
    ThermalModel model = Samples.model(body);
    Case first = model.getCases().isEmpty() ? null : model.getCases().get(0);
    Map<Parameter, Evaluator.Setting> settings = new HashMap<>();
    if (first != null) {
      first
          .getOverrides()
          .forEach(
              each ->
                  settings.put(each.getParameter(), new Evaluator.Setting(each.getValue(), each)));
    }
    return Validation.check(model, new Evaluator(model, settings), first).stream()
        .map(Problem::text)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <orbit altitude='35786'/>  | Orbit o, altitude: 35786 is read as 35786 m, | write 35786 km
      <orbit altitude='500 m'/>  | Orbit o, altitude: it is 500 m, | write 500 km
      <orbit kind='deepSpace' distance='5000 au'/> | Orbit o, distance: | check the number and its unit
      <pipe diameter='10 m'/>    | Heat pipe p, diameter: it is 10 m, | write 10 mm
      <pipe diameter='8'/>       | Heat pipe p, diameter: 8 is read as 8 m, | write 8 mm
      <pipe diameter='8 mm' tilt='1'/> | Heat pipe p, tilt: 1 is read as 1 rad, which is 57.3 deg | write 1 deg
      <orbit altitude='500 km' yaw='-22.5'/> | Orbit o, yaw: -22.5 is read as -22.5 rad, | write -22.5 deg
      <orbit altitude='500 km' albedo='0.3 %'/> | Orbit o, albedo: it is 0.3 %, | plausible value is 0.05 to 1
      <orbit kind='sunSynchronous' altitude='500 km' localTime='10.5'/> | Orbit o, local time: 10.5 is read as 10.5 s, | write 10.5 h
      <orbit altitude='500 km'/><cases name='c' kind='transient' end='90'/> | Case c, end time: 90 is read as 90 s, | write 90 min
      <orbit altitude='500 km'/><cases name='c' kind='periodic' period='24'/> | Case c, period: 24 is read as 24 s, | write 24 h
      <x value='500'/><orbit altitude='x'/> | Parameter x, value: 500 is read as 500 m for 'altitude' of Orbit o, | write 500 km
      <x value='500'/><orbit altitude='x + 50'/> | Orbit o, altitude: x + 50 is read as 550 m, | write its numbers in km
      <x value='5e5'/><orbit altitude='x'/><set value='600'></set> | Case c, parameter override 1: 600 is read as 600 m for | write 600 km
      <x value='500 km'/><orbit altitude='x'/><set value='600'></set> | Case c, parameter override 1: 600 is read as 600 m, but x is otherwise 500 km | write 600 km
      <x value='50 %'/><nodes name='a' load='x * 9 W'/><set value='80'></set> | Case c, parameter override 1: 80 is read as 8000 %, | write 80 %
      <x value='20 degC'/><sink temperature='x'/><set value='2'></set> | Case c, parameter override 1: 2 is read as 2 K, but x is otherwise 20 degC | write 2 degC
      <x value='20 degC'/><sink temperature='x + 200 K'/><set value='2'></set> | Case c, parameter override 1: 2 is read as 2 K, | write 2 degC
      <x value='293 K'/><sink temperature='x'/><set value='30'></set> | Case c, parameter override 1: 30 is read as 30 K for | write 30 degC
      <heater on='8 K' off='12 degC'/> | Heater h, on below: it is 8 K, | write 8 degC
      <sink temperature='293'/><heater on='8' off='290'/> | Heater h, on below: 8 is read as 8 K, | write 8 degC
      <nodes name='space' kind='boundary' temperature='4 K'/><heater on='8 K' off='12 degC'/> | Heater h, on below: | write 8 degC
      <sink temperature='2.7'/><heater on='8' off='12 degC'/> | Heater h, on below: | write 8 degC
      <sink temperature='100 K'/><heater on='8' off='12 degC'/> | Heater h, on below: | write 8 degC
      <nodes name='a' load='1 W' minimum='0'/> | Node a, lower limit: 0 is read as 0 K, | write 0 degC
      <nodes name='a' load='1 W' maximum='125'/> | Node a, upper limit: | write 125 degC
      <nodes name='a' load='1 W'/><sink temperature='20'/> | Node sink, temperature: 20 is read as 20 K, | write 20 degC
      <nodes name='a' load='1 W'/><sink temperature='0'/><strap/> | Node sink, temperature: 0 is read as 0 K, | write 0 degC
      <nodes name='a' temperature='25'/><sink temperature='10 degC'/> | Node a, temperature: | write 25 degC
      <tables name='t' points='0 20; 600 60'/><nodes name='a' load='1 W'/><sink temperature='t'/> | Table t, points: its values have no unit, and reach 60 K for 'temperature' of Node sink | set the value unit to degC
      <x value='500 km'/><studies xsi:type='study:Sweep' name='s'><axes parameter='Parameter/x' first='400' last='8e5'/></studies> | Sweep s, axis 1, first: 400 is read as 400 m, | write 400 km
      <x value='5e5'/><orbit altitude='x'/><studies xsi:type='study:Sweep' name='s'><axes parameter='Parameter/x' values='4e5; 600; 700'/></studies> | Sweep s, axis 1, values: 600 is read as 600 m for | write 600 km
      <x value='8 mm'/><pipe diameter='x'/><studies xsi:type='study:Sizing' name='s'><variables parameter='Parameter/x' lower='4 mm' upper='12 m'/></studies> | Sizing s, variable 1, upper: it is 12 m for | write 12 mm
      <x value='0.8'/><studies xsi:type='study:Uncertainty' name='s'><distributions parameter='Parameter/x' deviation='10'/></studies> | Uncertainty s, distribution 1, deviation: 10 is read in SI | write 10 %
      <nodes name='a' mass='2 kg'/> | Node a, mass: it has no effect | 'material' is empty
      <sink capacity='5 J/K'/> | Node sink, capacity: it has no effect | 'kind' is boundary
      <nodes name='a' kind='arithmetic' capacity='5'/> | Node a, capacity: it has no effect | massless
      <orbit kind='geostationary' planet='mars'/> | Orbit o, planet: it has no effect | 'kind' is geostationary
      <cases name='c' end='90 min'/> | Case c, end time: it has no effect | 'kind' is steady
      <cases name='c' kind='transient' end='1' after='Case/d'/><cases name='d'/> | Case c, after: it has no effect | 'start from' is node temperatures
      """)
  void slipIsReportedOnceWithReadingAndRemedy(String body, String start, String remedy) {
    assertThat(problems(body)).singleElement().asString().startsWith(start).contains(remedy);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      a helium sink           | <sink temperature='4 K'/><heater on='8 K' off='9 K'/>
      the same, bare          | <nodes name='a' load='1 mW' minimum='2'/><sink temperature='4.2'/><heater on='8' off='9'/>
      a cold head at 3 K      | <sink temperature='3 K'/><strap/><heater on='8 K' off='9 K'/>
      the same through a table | <sink temperature='3 K'/><couplingTables name='k'><rows>a sink linear 1</rows></couplingTables><heater on='8 K' off='9 K'/>
      a shroud in bare kelvin | <nodes name='a' temperature='300' load='1 W'/><sink temperature='100'/>
      a nitrogen bath         | <nodes name='a' load='1 W' maximum='90'/><sink temperature='77'/>
      a cryocooler            | <nodes name='a' load='-1 W' maximum='12 K'/><heater on='8 K' off='9 K'/>
      a cold radiator         | <heater on='55 K' off='56 K'/>
      cold throughout in SI   | <nodes name='a' temperature='25' minimum='5' load='1'/><sink temperature='20'/><heater on='22' off='23'/>
      a cool-down             | <tables name='t' points='0 293; 9 5'/><sink temperature='t'/><heater on='8 K' off='9 K'/>
      a warm case of a cryostat | <x value='4 K'/><sink temperature='x'/><heater on='8 K' off='9 K'/><set value='293 K'></set>
      a bare override in K    | <x value='77 K'/><sink temperature='x'/><set value='20'></set>
      space at 0              | <nodes name='a' load='1 W'/><sink temperature='0'/>
      space at 2.7            | <nodes name='a' load='1 W'/><sink temperature='2.7'/>
      space at 3              | <nodes name='a' load='1 W'/><sink temperature='3'/>
      a limit of 0 K          | <nodes name='a' load='1 W' minimum='0 K'/>
      a table's limit of 0 K  | <nodes name='a' temperature='20 degC' load='1' minimum='0'/>
      a table's limit of 50 K | <nodes name='a' temperature='293' load='1' minimum='50'/>
      an override in SI       | <x value='20 degC'/><sink temperature='x'/><set value='263'></set>
      an altitude in SI       | <x value='500 km'/><orbit altitude='x'/><set value='6e5'></set>
      a share for a percentage | <x value='50 %'/><nodes name='a' load='x * 9 W'/><set value='0.8'></set>
      a difference in degC    | <x value='5 degC'/><sink temperature='20 degC + x'/><set value='2'></set>
      a low lunar orbit       | <orbit planet='moon' altitude='15 km'/>
      radians                 | <orbit altitude='5e5' beta='0.5' yaw='3.14' roll='0' pitch='1 rad'/>
      a short burn            | <orbit altitude='500 km'/><cases name='c' kind='transient' end='90 s'/>
      a starting value        | <sink capacity='100 J/K'/><orbit kind='geostationary' altitude='500 km'/>
      no capacity             | <sink capacity='0'/>
      """)
  void whatMayBeMeantIsLeftInPeace(String what, String body) {
    assertThat(problems(body)).as(what).isEmpty();
  }

  @Test
  void manyLikeWarningsAreFoldedIntoOne() {
    String nodes =
        IntStream.range(0, 2000)
            .mapToObj(k -> "<nodes name='n" + k + "' mass='1 kg' minimum='" + (k % 30) + "'/>")
            .collect(Collectors.joining());
    assertThat(problems(nodes))
        .hasSize(2)
        .allMatch(text -> text.startsWith("Node n0, ") && text.contains("1999 more"));
  }
}
