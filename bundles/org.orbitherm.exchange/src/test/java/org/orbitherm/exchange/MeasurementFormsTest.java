package org.orbitherm.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitherm.exchange.tables.CsvFolder;
import org.orbitherm.exchange.tables.MeasurementImport;

class MeasurementFormsTest {
  /** A tilde ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      time,panel C~min,°C~0,20~30,25 |
      time,panel C~0:00:00,20 °C~0:30:00,25C |
      node,temperature,time~panel C,293.15,0~panel C,298.15,30 min |
      timestamp,panel C [degC]~2026-03-01 00:15:00,25~2026-02-28 23:45:00,20 | counted from the earliest
      date;time;panel C [degC]~01.03.2026;14:00:00;20,0~01.03.2026;14:30:00;25,0 | counted from the earliest
      time,panel C [degC],operator~0,20,day shift~1800,25, | column operator holds no temperature
      time,panel C [degC]~0,20~1800,25~Mean,22.5 | 'Mean' is taken as a row of totals
      """)
  void formOfALogIsRead(String lines, String warning) {
    List<String> warnings = new ArrayList<>();
    assertThat(read(lines, warnings)).isEqualTo("time [s], panel C [K]\n0, 293.15\n1800, 298.15");
    TableFormsTest.assertWarns(warnings, warning);
  }

  @ParameterizedTest
  @CsvSource({"stage, log:2: stage has no unit", "stage [K],"})
  void lowReadingWarnsOnlyIfItHasNoUnit(String header, String warning) {
    List<String> warnings = new ArrayList<>();
    assertThat(read("time," + header + "~0,20", warnings)).isEqualTo("time [s], stage [K]\n0, 20");
    TableFormsTest.assertWarns(warnings, warning);
  }

  private static String read(String lines, List<String> warnings) {
    return MeasurementImport.read(
            new CsvFolder.CsvSheet("log", lines.replace('~', '\n')), warnings::add)
        .text();
  }
}
