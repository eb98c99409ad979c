package org.stockade.workbook.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our scanner against the JDK's parser, on documents that use every form of XML that parts may. */
class XmlScannerTest {
  private static final List<String> TEXT =
      List.of(
          "plain",
          "é€𝄞",
          "&amp;&lt;&gt;&quot;&apos;",
          "&#65;&#x1D11E;",
          " > ",
          "12.5",
          "x".repeat(3000));
  private static final List<String> MARKUP =
      List.of("<!-- <a> -->", "<?step <b/> ?>", "<![CDATA[<c> &amp; ]] ]]>", "<!---->");

  private final RandomGenerator random = new SplittableRandom(3);

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String document() {
    StringBuilder xml = new StringBuilder("<root xmlns:p='u'>");
    for (int i = 0; i < 400; i++) {
      String name = any(List.of("t", "p:t"));
      String quote = any(List.of("'", "\""));
      xml.append(any(List.of("", "\n  ", any(MARKUP))))
          .append('<')
          .append(name)
          .append(any(List.of(" ", "\n")))
          .append(any(List.of("p:a='1' a=", "a = ", "a=")));
      xml.append(quote).append(any(TEXT)).append('/').append(quote).append(any(List.of("", " ")));
      xml.append(
          random.nextInt(4) == 0
              ? "/>"
              : ">"
                  + any(TEXT)
                  + (random.nextBoolean() ? any(MARKUP) + any(TEXT) : "")
                  + "</"
                  + name
                  + any(List.of(">", " >")));
    }
    return xml + "</root>\n";
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void readsWhatTheJdkReadsAndEchoesItUnchanged(String encoding) throws Exception {
    for (int i = 0; i < 15; i++) {
      String body = document();
      byte[] bytes =
          ("<?xml version='1.0' encoding='" + encoding + "'?>" + body).getBytes(encoding);
      XMLStreamReader expected =
          XMLInputFactory.newDefaultFactory()
              .createXMLStreamReader(new ByteArrayInputStream(bytes));
      expected.nextTag();
      ByteArrayOutputStream echo = new ByteArrayOutputStream();
      try (XmlOutput out = new XmlOutput(echo)) {
        XmlScanner in = new XmlScanner(new ByteArrayInputStream(bytes));
        in.echoTo(out);
        while (in.nextTag()) {
          while (expected.next() != XMLStreamConstants.START_ELEMENT) {
            assertThat(expected.isEndElement()).isFalse();
          }
          assertThat(in.is("t")).isTrue();
          assertThat(in.attribute("a")).isEqualTo(expected.getAttributeValue("", "a"));
          assertThat(in.text()).isEqualTo(expected.getElementText());
        }
        in.finish();
      }
      assertThat(echo.toString(UTF_8).equals(body)).isTrue();
    }
  }

  @Test
  void damageIsRefusedAndNeverHangs() {
    String xml = "<a x='1'><b y=\"2\">3<!-- c --></b><d/></a>";
    for (int end = 0; end < xml.length(); end++) {
      String cut = xml.substring(0, end);
      assertThatThrownBy(() -> scanner(cut).skipElement()).as(cut).hasMessageContaining("damaged");
    }
    for (String broken : List.of("<a><b></a></b>", "<a x=1></a>", "<a>".repeat(1000))) {
      assertThatThrownBy(() -> scanner(broken).skipElement()).hasMessageContaining("damaged");
    }
    assertThatThrownBy(() -> scanner("<a>&entity;</a>").text()).hasMessageContaining("damaged");
  }

  private static XmlScanner scanner(String xml) throws IOException {
    return new XmlScanner(new ByteArrayInputStream(xml.getBytes(UTF_8)));
  }
}
