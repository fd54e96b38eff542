package dev.mainstay.jobs.cli;

import dev.mainstay.jobs.check.Check;
import dev.mainstay.jobs.pipeline.Request;
import picocli.CommandLine.Command;

@Command(description = "Say what the input holds, how it is understood, and what is still needed.")
final class CheckCommand extends InputCommand {
  @Override
  String answer(Engine engine) {
    Request request = request(engine);
    return Check.run(request.settings(), request.input().path(), request.asOf(), engine.spark());
  }
}
