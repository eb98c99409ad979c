package org.stockade.workbook.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XmlOutputTest {
  private final byte[] sheet = new byte[9_000_001];

  private void writeInPieces(OutputStream target) throws IOException {
    RandomGenerator random = new SplittableRandom(5);
    random.nextBytes(sheet);
    try (XmlOutput out = new XmlOutput(target)) {
      for (int done = 0; done < sheet.length; ) {
        int count = Math.min(sheet.length - done, random.nextInt(1 << random.nextInt(1, 20)));
        out.write(sheet, done, count);
        done += count;
      }
    }
  }

  @Test
  void buffersArriveWholeAndInOrder() throws IOException {
    ByteArrayOutputStream target = new ByteArrayOutputStream();
    writeInPieces(target);
    assertThat(Arrays.mismatch(target.toByteArray(), sheet)).isEqualTo(-1);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1_000_000, 8_800_000, 9_000_000})
  void aDiskThatFillsUpIsReported(int room) {
    OutputStream disk =
        new OutputStream() {
          private long used;

          @Override
          public void write(int one) throws IOException {
            write(new byte[1], 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int count) throws IOException {
            used += count;
            if (used > room) {
              throw new IOException("No space left");
            }
          }
        };
    assertThatThrownBy(() -> writeInPieces(disk))
        .isInstanceOf(IOException.class)
        .hasMessage("No space left");
  }
}
