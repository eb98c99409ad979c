package org.stockade.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockade.cell.Cell;

class FormatCodesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          _("$"* #,##0.00_)     | MONEY
          #,##0.00\\ [$€-407]   | MONEY
          [$CHF] #,##0          | MONEY
          #,##0 "kr"            | MONEY
          £#,##0                | MONEY
          [$-409]#,##0          | PLAIN
          #,##0.00\\ _€         | PLAIN
          #,##0 "pcs"           | PLAIN
          "$"#,##0 "/yr"        | YEARS
          [$-409]d-mmm-yy       | DATE
          0.0%                  | PERCENT
          """)
  void aFormatSaysWhatItsNumberIs(String code, Cell.Format meaning) {
    assertThat(FormatCodes.read(code)).isEqualTo(meaning);
  }
}
