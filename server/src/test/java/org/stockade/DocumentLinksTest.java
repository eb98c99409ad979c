package org.stockade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A file that is on this disk but not in git is missing from everyone else's. */
class DocumentLinksTest {
  private static final Pattern LINK = Pattern.compile("\\]\\((?!\\w+:)([^)#\\s]*)#?([^)\\s]*)\\)");

  @Test
  void everyLinkAndPictureLeadsToATrackedFileAndItsHeading() throws Exception {
    Set<Path> tracked = trackedFiles();
    List<String> broken = new ArrayList<>();
    int links = 0;
    for (Path page : tracked) {
      if (!page.toString().endsWith(".md")) {
        continue;
      }
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        links++;
        Path target =
            link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)).normalize();
        if (tracked.stream().noneMatch(file -> file.startsWith(target))
            || (!link.group(2).isEmpty() && !anchors(target).contains(link.group(2)))) {
          broken.add(Fixtures.PROJECT.relativize(page) + ": " + link.group());
        }
      }
    }
    assertThat(links).isPositive();
    assertThat(broken).isEmpty();
  }

  private static Set<Path> trackedFiles() throws IOException, InterruptedException {
    Fixtures.need(Files.exists(Fixtures.PROJECT.resolve(".git")), "this copy is not a git clone");
    Process git =
        new ProcessBuilder(Fixtures.tool("git"), "ls-files", "-z")
            .directory(Fixtures.PROJECT.toFile())
            .start();
    String names = new String(git.getInputStream().readAllBytes(), UTF_8);
    Fixtures.need(git.waitFor() == 0, "git cannot read this clone");
    return Pattern.compile("\0")
        .splitAsStream(names)
        .map(Fixtures.PROJECT::resolve)
        .collect(Collectors.toSet());
  }

  /** As GitHub makes them from headings. */
  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
        .toList();
  }
}
