import { loadMessages } from "../messages";
import { languageFor } from "./language";
import { EXIT } from "./outcome";
import { run } from "./program";

async function main(args: string[]): Promise<void> {
  const messages = await loadMessages(languageFor(args, process.env));
  // There is nowhere left to say that this one failed.
  process.stderr.on("error", () => undefined);
  process.stdout.on("error", ({ code = "" }: NodeJS.ErrnoException) => {
    // A reader such as `head` may close the pipe early, which is no failure.
    if (code === "EPIPE") return;
    process.stderr.write(`${messages.cli.outputFailed({ code })}\n`);
    process.exitCode = EXIT.refused;
  });
  const { stdout, stderr, exitCode } = await run(args, messages);
  process.exitCode = exitCode;
  process.stderr.write(stderr);
  if (stdout) process.stdout.write(stdout);
}

void main(process.argv.slice(2));
