package org.stockade.cli;

import org.jspecify.annotations.Nullable;
import org.stockade.core.Require;
import org.stockade.install.Computer;
import org.stockade.install.Installer;
import org.stockade.web.ServerConfig;
import picocli.CommandLine.Option;

/** The port: as given, else the one that Excel was told about, else the default. */
final class PortOption {
  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Default: the installed port, or " + ServerConfig.DEFAULT_PORT + ".")
  private @Nullable Integer port;

  int on(Computer computer, int least) {
    return port == null
        ? new Installer(computer, true).port().orElse(ServerConfig.DEFAULT_PORT)
        : (int) Require.whole("--port", port, least, 65_535);
  }
}
