package dev.mainstay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.function.Function;

/** An HTTP server on 127.0.0.1 that answers as a test tells it to. */
final class LocalService implements AutoCloseable {
  record Answer(int status, String body) {}

  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

  LocalService(Function<HttpExchange, Answer> answers) throws IOException {
    server.createContext(
        "/",
        call -> {
          try (call) {
            Answer answer = answers.apply(call);
            byte[] body =
                call.getRequestMethod().equals("HEAD") ? new byte[0] : answer.body.getBytes(UTF_8);
            call.sendResponseHeaders(answer.status, body.length == 0 ? -1 : body.length);
            call.getResponseBody().write(body);
          }
        });
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
