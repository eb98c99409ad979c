package org.stockade.workbook.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockade.Fixtures;

/** The one-step reading of a cell against the reading tag by tag. */
class PlainCellTest {
  private static final String PADDING = "<!--" + " ".repeat(100) + "-->";
  private final RandomGenerator random = new SplittableRandom(3);
  private final PlainCell plain = new PlainCell();

  @Test
  void numbersAreReadToTheLastBit() throws IOException {
    for (int i = 0; i < 20_000; i++) {
      String number =
          new BigDecimal(
                  Fixtures.logUniform(random, 1e-9, 1e17), new MathContext(random.nextInt(1, 19)))
              .toPlainString();
      byte[] xml = ("<c r=\"A1\"><v>" + number + "</v></c>" + PADDING).getBytes(UTF_8);
      assertThat(plain.endOfMatch(xml, 0, xml.length)).isEqualTo(xml.length - PADDING.length());
      assertThat(plain.value()).as(number).isEqualTo(Double.parseDouble(number));
    }
  }

  @Test
  void whateverItRecognisesReadsTheSameTagByTag() throws IOException {
    List<String> cells =
        List.of(
            "<c r=\"B7\"><v>12.5</v></c>",
            "<c r=\"XFD1048576\" s=\"65000\" t=\"n\"><v>5.0999999999999996</v></c>",
            "<c r=\"AB12\" s=\"3\" t=\"s\"><v>41</v></c>");
    String alphabet = "<>/\"= .-09AZbcenrstv";
    int recognised = 0;
    for (int i = 0; i < 6000; i++) {
      StringBuilder cell = new StringBuilder(cells.get(i % cells.size()));
      int at = random.nextInt(cell.length());
      cell.replace(
          at, at + random.nextInt(2), "" + alphabet.charAt(random.nextInt(alphabet.length())));
      String row = "<row>" + cell + PADDING + "</row>";
      if (scanner(row).pass(plain)) {
        recognised++;
        XmlScanner in = scanner(row);
        assertThat(in.nextTag() && in.is("c")).as(row).isTrue();
        assertThat(plain.column).as(row).isEqualTo(in.lettersOf("r") - 1);
        assertThat(plain.style).as(row).isEqualTo(in.digitsOf("s"));
        assertThat(plain.isSharedString ? "s" : "n")
            .as(row)
            .isEqualTo(Objects.toString(in.attribute("t"), "n"));
        in.nextTag();
        assertThat(plain.value()).as(row).isEqualTo(Double.parseDouble(in.text()));
      }
    }
    assertThat(recognised).isBetween(300, 3000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<c r=\"A1\"><f>1+1</f><v>2</v></c>",
        "<c r=\"A1\" t=\"str\"><v>2</v></c>",
        "<c r=\"A1\" t=\"b\"><v>1</v></c>",
        "<c r=\"A1\" t=\"e\" vm=\"1\"><v>1</v></c>",
        "<c r=\"A1\"><v>-2</v></c>",
        "<c r=\"A1\"><v>1E-3</v></c>",
        "<c r=\"A1\"><v></v></c>",
        "<c r=\"A1\" s=\"1\"/>",
        "<c><v>2</v></c>"
      })
  void otherFormsAreLeftToTheScanner(String cell) throws IOException {
    XmlScanner in = scanner("<row>" + cell + PADDING + "</row>");
    assertThat(in.pass(plain)).isFalse();
    assertThat(in.nextTag() && in.is("c")).isTrue();
  }

  private static XmlScanner scanner(String xml) throws IOException {
    return new XmlScanner(new ByteArrayInputStream(xml.getBytes(UTF_8)));
  }
}
