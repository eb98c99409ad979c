package org.stockade.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockade.probability.PhaseType;

class CellTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "$1,200.00|1200",
        "1.200,5|1200.5",
        "95%|0.95",
        "1\u00a0200,50 €|1200.5",
        "1'200.5|1200.5",
        "(12.5)|-12.5",
        "\u22123|-3",
        "USD 40|40",
        "1,23,456.5|123456.5",
        "1.5E+03|1500",
        "0,125|0.125",
        "0.125|0.125",
        ".5|0.5",
        "1,200,300|1200300",
        "12 pcs|12",
        "３００|300",
        "100-|-100",
        "1.200,5-|-1200.5",
        "-7|-7",
        "'42|42"
      })
  void numbersAsTyped(String text, double value) {
    assertThat(NumberText.parse(text).orElseThrow().isAmbiguous()).isFalse();
    assertThat(NumberText.parse(text).orElseThrow().value(NumberText.Mark.COMMA)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "abc",
        "12k",
        "1,2,3",
        "1.2.3",
        "12 cases",
        "10-20",
        "NaN",
        "Infinity",
        "1e999",
        "0x10",
        "1 2",
        "ABC 12",
        "(5",
        "5f"
      })
  void whatIsNoNumber(String text) {
    assertThat(NumberText.parse(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2006-06-02",
        "2-Jun-06",
        "June 2, 2006",
        "2 jun 2006",
        "2006/6/2",
        "20060602",
        "2006-06-02T14:30:00Z",
        "Jun 2, 2006 3:04:05 PM PDT",
        "Fri, 02 Jun 2006 23:04:05 +0200",
        "Fri Jun 02 15:04:05 CEST 2006",
        "Friday, June 2nd, 2006 at 3:04 p.m.",
        "2006-06-02 10:00:00 America/New_York",
        "2006-06-02 (Fri)",
        "Freitag, 2. Juni 2006",
        "vendredi 2 juin 2006",
        "2 de junio de 2006",
        "02JUN2006",
        "02.06.2006 14:30 Uhr",
        "38870"
      })
  void datesAsTyped(String text) {
    assertThat(dates(false, Cell.of(text)).at(0)).hasValue(38_870);
  }

  @Test
  void dayAndMonthOrderIsDecidedByTheColumnOrAskedFor() {
    assertThat(dates(false, Cell.of("6/2/06"), Cell.of("11/13/06")).at(0)).hasValue(38_870);
    assertThat(dates(false, Cell.of("2.6.2006"), Cell.of("13.11.2006")).at(0)).hasValue(38_870);
    assertThatThrownBy(() -> dates(false, Cell.of("6/2/06"), Cell.of("7/7/06")))
        .hasMessageContaining("day-first or month-first");
    assertThatThrownBy(
            () -> dates(false, Cell.of("6/2/06"), Cell.of("13/7/06"), Cell.of("7/13/06")))
        .hasMessageContaining("day-first or month-first");
    assertThat(dates(true, Cell.of(38_870 - 1462)).at(0)).hasValue(38_870);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0201-11-03", "Date Not Captured", "2023-02-29", "12"})
  void impossibleDatesAreRefused(String text) {
    assertThatThrownBy(() -> dates(false, Cell.of(text)).at(0))
        .hasMessageContaining(text)
        .hasMessageContaining("a date from 1950");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "00.00.0000",
        "0000-00-00 00:00:00",
        "00000000",
        "1753-01-01 00:00:00.000",
        "1/1/1900",
        "1/0/1900",
        "1970-01-01T00:00:00Z",
        "31.12.9999",
        "0001-01-01",
        "NULL"
      })
  void aSystemsEmptyDateIsEmpty(String text) {
    assertThat(dates(false, Cell.of(text)).at(0)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "2W,14",
    "<3D>,3",
    "1M,30.4167",
    "1Q,91.25",
    "2 Wochen,14",
    "10 jours,10",
    "3 días,3"
  })
  void lengthsOfTime(String text, double days) {
    assertThat(Numbers.require("lead time", Cell.of(text), true)).isCloseTo(days, within(1e-4));
    assertThat(Numbers.read("demand", Cell.of(text), false)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "2025-W01,WEEK,2025,1", "W09-2024,WEEK,2024,9", "KW 7/25,WEEK,2025,7", "25W07,WEEK,2025,7",
    "Week 1 2025,WEEK,2025,1", "semana 12,WEEK,0,12", "1Q25,QUARTER,2025,1",
        "FY25 Q3,QUARTER,2025,3",
    "2025-T2,QUARTER,2025,2", "FY24,YEAR,2024,1", "2025,YEAR,2025,1", "März 25,MONTH,2025,3",
    "août,MONTH,0,8", "2025M03,MONTH,2025,3", "2025-13,PAIR,2025,13", "03.2025,PAIR,2025,3",
    "202501,NUMBER,2025,1", "2025-P13,PERIOD,2025,13"
  })
  void labelsOfPeriods(String text, PeriodText.Kind kind, int year, int number) {
    assertThat(PeriodText.parse(text)).hasValue(new PeriodText(kind, year, number));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2025-01-06",
        "20250106",
        "2025-54",
        "Q5 2025",
        "2025.5",
        "1200",
        "Week",
        "jui",
        "12 Jan",
        "Market"
      })
  void whatIsNoLabel(String text) {
    assertThat(PeriodText.parse(text)).isEmpty();
  }

  @Test
  void distributionTextIgnoresCaseAndSpacesAndTakesDecimalCommas() {
    PhaseType wanted = PhaseType.hyper(0.9, 10, 92.5);
    assertThat(
            Distributions.duration("outage_days", Cell.of(" HYPER ( 0,9 ; 10; 92,5 )")).duration())
        .isEqualTo(wanted);
    assertThat(
            Distributions.duration(
                    "outage_days", Cell.of("phasetype([1, 0], [[-0.1, 0.1], [0, -0.2]])"))
                .duration()
                .meanDays())
        .isCloseTo(15, within(1e-12));
    assertThat(Distributions.demand(Cell.of("pmf(0:0,7; 10:0,3)"), Cell.BLANK).mean())
        .isCloseTo(3, within(1e-12));
  }

  @Test
  void formulasWithCommasOrSemicolons() {
    List<Cell> wanted =
        List.of(
            Cell.of(1.5),
            Cell.BLANK,
            Cell.of("a,\"b\";"),
            new Cell.Range(
                List.of(List.of(Cell.of(1), Cell.of(2)), List.of(Cell.of(3), Cell.of(4.5)))));
    assertThat(Call.parse("=F(1.5,,\"a,\"\"b\"\";\", {1,2;3,4.5})").arguments()).isEqualTo(wanted);
    assertThat(Call.parse("F(1,5;;\"a,\"\"b\"\";\"; {1\\2;3\\4,5})").arguments()).isEqualTo(wanted);
  }

  private static DateColumn dates(boolean counts1904, Cell... cells) {
    return new DateColumn(
        "due",
        cells.length,
        i -> cells[i],
        new DateColumn.Dialect(counts1904, Optional.empty(), "say which"));
  }
}
