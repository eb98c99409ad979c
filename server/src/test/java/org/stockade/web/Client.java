package org.stockade.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Requests to a server that a test has started on loopback. */
public record Client(HttpClient http, String address) {
  public static final String ONE_CALL =
      "{\"calls\":[{\"function\":\"BASESTOCK\",\"args\":[20,1,4,1]}]}";

  public static Client of(String address) {
    return new Client(
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build(), address);
  }

  public HttpResponse<String> get(String path, String... headers) {
    return send(request(path, headers).build());
  }

  public HttpResponse<String> evaluate(String body, String... headers) {
    return send(
        request("/api/v1/evaluate", headers)
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build());
  }

  /** Fields are pairs of name and value. */
  public HttpResponse<String> upload(String fileName, byte[] content, String... fields) {
    return send(
        request("/api/v1/fill", "Content-Type", "multipart/form-data; boundary=EDGE")
            .POST(HttpRequest.BodyPublishers.ofByteArray(form(fileName, content, fields)))
            .build());
  }

  public static byte[] form(String fileName, byte[] content, String... fields) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (int i = 0; i < fields.length; i += 2) {
      body.writeBytes(
          ("--EDGE\r\nContent-Disposition: form-data; name=\""
                  + fields[i]
                  + "\"\r\n\r\n"
                  + fields[i + 1]
                  + "\r\n")
              .getBytes(UTF_8));
    }
    body.writeBytes(
        ("--EDGE\r\nContent-Disposition: form-data; name=\"file\"; filename=\""
                + fileName
                + "\"\r\n\r\n")
            .getBytes(UTF_8));
    body.writeBytes(content);
    body.writeBytes("\r\n--EDGE--\r\n".getBytes(UTF_8));
    return body.toByteArray();
  }

  public HttpRequest.Builder request(String path, String... headers) {
    HttpRequest.Builder builder =
        HttpRequest.newBuilder(URI.create(address + path)).timeout(Duration.ofMinutes(2));
    return headers.length == 0 ? builder : builder.headers(headers);
  }

  public HttpResponse<String> send(HttpRequest request) {
    try {
      return http.send(request, HttpResponse.BodyHandlers.ofString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Opens a connection and sends bytes as they are, for what HttpClient will not send. */
  public Socket raw(String text) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), URI.create(address).getPort());
    socket.setSoTimeout(60_000);
    socket.getOutputStream().write(text.getBytes(ISO_8859_1));
    return socket;
  }

  public String statusLine(String text) throws IOException {
    try (Socket socket = raw(text)) {
      return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
    }
  }

  public static String post(String route, String type, long length) {
    return "POST /api/v1/"
        + route
        + " HTTP/1.1\r\nHost: localhost\r\nContent-Type: "
        + type
        + "\r\nContent-Length: "
        + length
        + "\r\n\r\n";
  }

  /** Waits for something that another thread or process is about to do. */
  public static void eventually(String what, BooleanSupplier happened) throws InterruptedException {
    for (int i = 0; i < 3000 && !happened.getAsBoolean(); i++) {
      Thread.sleep(10);
    }
    assertThat(happened.getAsBoolean()).as(what).isTrue();
  }
}
