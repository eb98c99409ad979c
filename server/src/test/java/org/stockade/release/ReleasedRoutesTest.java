package org.stockade.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stockade.Fixtures;

class ReleasedRoutesTest {
  @Test
  void everyRouteStillAnswersWithEveryField() throws IOException {
    List<String> lost = new ArrayList<>(Fixtures.resourceLines("release/replies.txt"));
    assertThat(lost).contains("evaluate: .results[].value number");
    lost.removeAll(Replies.observe());
    assertThat(lost).isEmpty();
  }
}
